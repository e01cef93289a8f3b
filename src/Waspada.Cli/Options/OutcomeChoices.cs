using Waspada.Analysis;

namespace Waspada.Cli;

/// <summary>The options that say where outcomes come from. --outcome itself is among those for reading.</summary>
internal static class OutcomeChoices
{
    private const int LongestHorizon = 20;

    public static readonly Flag Rule = new(
        "--outcome-rule",
        "RULE",
        new(
            "Let a rule say who was distressed: loss, two-losses, negative-equity, interest-cover or all",
            "Tentukan kondisi aktual dengan aturan: loss (rugi), two-losses (rugi dua tahun berturut-turut), negative-equity (ekuitas negatif), interest-cover (EBIT di bawah beban bunga) atau all (semua distress)"
        )
    );

    public static readonly Flag Horizon = new(
        "--horizon",
        "YEARS",
        new(
            "Judge each score by the company's outcome so many years later",
            "Nilai tiap skor dengan kondisi aktual perusahaan sekian tahun kemudian"
        )
    );

    public static readonly Flag[] Flags = [Rule, Horizon];

    public static Outcomes ChooseOutcomes(this Arguments arguments)
    {
        if (arguments.Has(Rule) && arguments.Has(Flag.Outcome))
        {
            throw new UsageException(
                arguments.Locale[
                    "Outcomes come from a column or from a rule. Give --outcome or --outcome-rule, not both.",
                    "Kondisi aktual berasal dari kolom atau dari aturan. Pilih salah satu: --outcome atau --outcome-rule."
                ]
            );
        }

        var horizon = arguments.Integer(Horizon, 0, LongestHorizon) ?? 0;
        return arguments.Choice<OutcomeRule>(Rule) is { } rule
            ? Outcomes.ByRule(rule, horizon)
            : Outcomes.Recorded(horizon);
    }
}
