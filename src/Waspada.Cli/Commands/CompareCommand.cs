using Waspada.Analysis;

namespace Waspada.Cli;

internal static class CompareCommand
{
    private static readonly Flag Bootstrap = new(
        "--bootstrap",
        "N",
        new(
            "Add an AUC interval from N resamples of whole companies, such as 2000",
            "Tambahkan selang AUC dari N sampel ulang per perusahaan, misalnya 2000"
        )
    );

    private static readonly Flag Seed = new(
        "--seed",
        "N",
        new("The seed of those resamples. Default: 1", "Seed untuk sampel ulang itu. Bawaan: 1")
    );

    public static readonly Verb Verb = new(
        "compare",
        "INPUT...",
        new(
            "Models side by side; with outcomes, their accuracy",
            "Perbandingan model; dengan kondisi aktual, juga akurasinya"
        ),
        [.. Flag.Scoring, .. OutcomeChoices.Flags, Bootstrap, Seed, .. Flag.Reading, .. Flag.Writing],
        [
            "waspada compare statements.xlsx",
            "waspada compare statements.xlsx outcomes.csv --bootstrap 2000",
            "waspada compare filings/ --outcome-rule two-losses --horizon 2",
        ],
        Run
    );

    private static int Run(Invocation run)
    {
        var outcomes = run.Arguments.ChooseOutcomes();
        var options = new ComparisonOptions { Resamples = run.Arguments.Integer(Bootstrap, 100, 100_000) ?? 0 };
        options = options with { Seed = run.Arguments.Integer(Seed, 0, int.MaxValue) ?? options.Seed };
        var comparison = Comparison.Of(run.Score(), outcomes, options);
        run.Add(comparison.Findings);
        return run.Finish(Output.Of(comparison));
    }
}
