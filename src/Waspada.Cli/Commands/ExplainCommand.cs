namespace Waspada.Cli;

internal static class ExplainCommand
{
    private static readonly Flag WhatIf = new(
        "--what-if",
        "LEVER=AMOUNT",
        new(
            "Show all models before and after; repeatable. Levers: new-equity, long-term-loan, refinance, debt-to-equity, sell-assets, higher-profit. An amount is a number, \"500 million\", or \"10%\" of assets",
            "Tampilkan semua model sebelum dan sesudah; dapat diulang. Langkah: new-equity, long-term-loan, refinance, debt-to-equity, sell-assets, higher-profit. Jumlahnya berupa angka, \"500 juta\", atau \"10%\" dari aset"
        )
    );

    public static readonly Verb Verb = new(
        "explain",
        "INPUT...",
        new(
            "The working behind a score, and what would change its zone",
            "Rincian di balik sebuah skor, dan apa yang dapat mengubah zonanya"
        ),
        [.. Flag.Scoring, WhatIf, .. Flag.Reading, .. Flag.Writing],
        [
            "waspada explain filings/ --company BWPT",
            "waspada explain data.xlsx --company BWPT --period 2019 --model springate",
            "waspada explain data.xlsx --company BWPT --what-if new-equity=25%",
        ],
        Run
    );

    private static int Run(Invocation run)
    {
        var moves = run.Arguments.Pairs(WhatIf).Select(pair => MoveOf(pair.Name, pair.Value, run.Arguments)).ToList();
        var scores = run.Score();
        if (moves.Count == 0)
        {
            return run.Finish(new ExplainOutput(scores));
        }

        var statements = run.Arguments.Has(Flag.Period)
            ? scores.Panel
            : scores.Panel.ByCompany().Select(company => company[^1]);
        var cases = statements.Select(statement => new WhatIf(statement, moves)).ToList();
        var code = run.Finish(new WhatIfOutput(cases, scores.Models));
        return cases.TrueForAll(trial => trial.Refused is not null) ? ExitCode.NothingDone : code;
    }

    private static Move MoveOf(string name, string amount, Arguments arguments)
    {
        var locale = arguments.Locale;
        var lever = Ids.Find<Lever>(name.ToLowerInvariant())
            ?? throw new UsageException(
                locale.Unknown(locale["lever", "langkah"], name, Enum.GetValues<Lever>().Select(known => known.Id()))
            );
        var unit = Math.Pow(10, (int)(Denomination.Find(amount).Unit ?? Unit.Ones));
        return new(
            lever,
            unit * arguments.Number(WhatIf, Denomination.Remove(amount).Trim()),
            IsShareOfAssets: amount.EndsWith('%')
        );
    }
}
