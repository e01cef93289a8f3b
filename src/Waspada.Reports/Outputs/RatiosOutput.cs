namespace Waspada.Reports;

/// <param name="table">The ratios.</param>
/// <param name="byYear">Whether only each year's minimum, maximum and mean are wanted.</param>
internal sealed class RatiosOutput(RatioTable table, bool byYear) : Output
{
    /// <summary>Beyond this many statements, their own ratios would bury the summary on a terminal.</summary>
    private const int MostStatements = 200;

    public static string Name(Ratio ratio, Locale locale) =>
        ratio.Id switch
        {
            "current_ratio" => locale["Current ratio", "Rasio lancar"],
            "liabilities_to_assets" => locale["Debt to assets (DAR)", "Utang terhadap aset (DAR)"],
            "net_income_to_assets" => locale["Return on assets (ROA)", "Imbal hasil aset (ROA)"],
            "sales_to_assets" => locale["Asset turnover", "Perputaran aset"],
            _ => locale[ratio.Name],
        };

    /// <summary>Each ratio's minimum, maximum and mean in each year, with the company at each extreme.</summary>
    public Table Summary(IEnumerable<Ratio> ratios, Locale locale) =>
        new(
            [
                TableColumn.Text(locale["Ratio", "Rasio"]),
                TableColumn.Text(locale["Year", "Tahun"]),
                "Minimum",
                TableColumn.Text(""),
                locale["Maximum", "Maksimum"],
                TableColumn.Text(""),
                locale["Mean", "Rata-rata"],
            ],
            [
                .. ratios.SelectMany(ratio =>
                    table
                        .ByYear(ratio)
                        .Select(
                            (year, i) =>
                                new TableCell[]
                                {
                                    new(Name(ratio, locale)) { IsRepeat = i > 0 },
                                    locale.PeriodCell(year.Period),
                                    Cell(ratio, table[year.Lowest, ratio], locale),
                                    Cells.WithoutLegalForm(year.Lowest.Company)!,
                                    Cell(ratio, table[year.Highest, ratio], locale),
                                    Cells.WithoutLegalForm(year.Highest.Company)!,
                                    Cell(ratio, year.Mean, locale),
                                }
                        )
                ),
            ]
        )
        {
            KeyColumns = 2,
        };

    public Table ByStatement(IReadOnlyList<Ratio> ratios, Locale locale) =>
        locale.ByStatement(table.Panel, ratios.Select(ratio => new TableColumn(Name(ratio, locale))), statement =>
            ratios.Select(ratio =>
                table[statement, ratio] is null && ratio.WhyNot(statement)?.Code == ReasonCode.NotPositive
                    ? locale["n.m.", "t.b."]
                    : Cell(ratio, table[statement, ratio], locale)
            )
        );

    public static string Name(RatioGroup group, Locale locale) =>
        group switch
        {
            RatioGroup.Liquidity => locale["Liquidity", "Likuiditas"],
            RatioGroup.Solvency => locale["Solvency", "Solvabilitas"],
            RatioGroup.Profitability => locale["Profitability", "Profitabilitas"],
            RatioGroup.Turnover => locale["Turnover", "Aktivitas"],
            RatioGroup.Growth => locale["Growth", "Pertumbuhan"],
            _ => locale["Ratios of the models", "Rasio dalam model"],
        };

    public static string Legend(Locale locale) =>
        locale[
            "– missing input or zero divisor. n.m. not meaningful: growth from a loss, or a ratio over negative equity, would look healthy when it is not. Debt means total liabilities; balances are those at the period's end.",
            "– data tidak ada atau pembagi nol. t.b. tidak bermakna: pertumbuhan dari rugi, atau rasio atas ekuitas negatif, akan tampak sehat padahal tidak. Utang berarti total liabilitas; saldo memakai akhir periode."
        ];

    internal override IEnumerable<Block> Blocks(Locale locale)
    {
        var showsStatements = !byYear && table.Panel.Count <= MostStatements;
        var showsSummary =
            !showsStatements || table.Panel.Any(statement => statement.Company != table.Panel[0].Company);
        foreach (var group in table.Ratios.GroupBy(FinancialRatios.GroupOf).OrderBy(group => group.Key))
        {
            yield return new Heading(Name(group.Key, locale));
            if (showsStatements)
            {
                yield return ByStatement([.. group], locale);
            }

            if (showsSummary)
            {
                yield return Summary(group, locale);
            }
        }

        if (!showsStatements && !byYear && locale.NamesOptions)
        {
            yield return new Paragraph(
                locale[
                    "For each statement's ratios, use --company or --out FILE.csv.",
                    "Untuk rasio tiap laporan, pakai --company atau --out BERKAS.csv."
                ]
            );
        }

        yield return new Paragraph(Legend(locale), IsAside: true);
    }

    internal override Book ToBook(Locale locale)
    {
        var live = new RatioSheets(table.Panel, table.Ratios, locale);
        var years = new BlockSheets(locale).Lay(
            locale["By year", "Per tahun"],
            new RatiosOutput(table, byYear: true).Blocks(locale)
        );
        return new([live.Ratios, years, live.Amounts, live.Inputs.Sheet]) { InputSheet = live.Inputs.Name };
    }

    internal override FlatTable ToTable(Locale locale)
    {
        if (byYear)
        {
            return FlatTable.Of(
                [
                    "ratio",
                    "year",
                    Field.Integer("months"),
                    Field.Integer("count"),
                    Field.Number("minimum"),
                    "minimum_company",
                    Field.Number("maximum"),
                    "maximum_company",
                    Field.Number("mean"),
                ],
                Years().ToList(),
                (cells, row) =>
                    cells
                        .Text(row.Ratio.Id)
                        .Period(row.Year.Period)
                        .Number(row.Year.Period.Months)
                        .Number(row.Year.Count)
                        .Fixed(table[row.Year.Lowest, row.Ratio]!.Value, 6)
                        .Text(row.Year.Lowest.Company)
                        .Fixed(table[row.Year.Highest, row.Ratio]!.Value, 6)
                        .Text(row.Year.Highest.Company)
                        .Fixed(row.Year.Mean, 6)
            );
        }

        var hasMonths = table.Panel.Any(statement => statement.Period.Months != 12);
        Field[] header =
        [
            "company",
            "period",
            .. hasMonths ? [Field.Integer("months")] : Array.Empty<Field>(),
            .. table.Ratios.Select(ratio => Field.Number(ratio.Id)),
        ];
        return FlatTable.Of(header, table.Panel, (cells, statement) =>
        {
            cells.Text(statement.Company).Period(statement.Period);
            if (hasMonths)
            {
                cells.Number(statement.Period.Months);
            }

            foreach (var ratio in table.Ratios)
            {
                cells.Fixed(table[statement, ratio] ?? double.NaN, 6);
            }
        });
    }

    internal override object ToJson(Locale locale, Json context) =>
        new Json
        {
            ["statements"] = byYear
                ? null
                : table.Panel.Select(statement =>
                    Json.Of(statement)
                        .With(
                            new()
                            {
                                ["ratios"] = table.Ratios.Select(ratio => new Json
                                {
                                    ["ratio"] = ratio.Id,
                                    ["value"] = table[statement, ratio],
                                    ["reason"] = ratio.WhyNot(statement),
                                }),
                                ["figures"] = Items.All.Select(statement.Trace).OfType<Figure>(),
                            }
                        )
                ),
            ["by_year"] = Years()
                .Select(row => new Json
                {
                    ["ratio"] = row.Ratio.Id,
                    ["group"] = FinancialRatios.GroupOf(row.Ratio),
                    ["year"] = row.Year.Period.Year,
                    ["months"] = row.Year.Period.Months,
                    ["count"] = row.Year.Count,
                    ["minimum"] = table[row.Year.Lowest, row.Ratio],
                    ["minimum_company"] = row.Year.Lowest.Company,
                    ["maximum"] = table[row.Year.Highest, row.Ratio],
                    ["maximum_company"] = row.Year.Highest.Company,
                    ["mean"] = row.Year.Mean,
                }),
        }.With(context);

    private static TableCell Cell(Ratio ratio, double? value, Locale locale) =>
        FinancialRatios.GroupOf(ratio) switch
        {
            RatioGroup.Profitability or RatioGroup.Growth => locale.PercentCell(value),
            RatioGroup.Models => locale.Cell(value, 3),
            _ => locale.Cell(value, 2),
        };

    private IEnumerable<(Ratio Ratio, RatioYear Year)> Years() =>
        table.Ratios.SelectMany(ratio => table.ByYear(ratio).Select(year => (ratio, year)));
}
