using Waspada.Analysis;

namespace Waspada.Reports;

/// <summary>A study's results: its statistics, each model's and each company's scores, and the comparison.</summary>
internal sealed class ResultSections(StudySample sample, Comparison comparison, Locale locale)
{
    private const int MostCompanyNotes = 20;
    private const int MostListed = 40;
    private const int MostInAppendix = 10_000;

    private readonly ExplainOutput _explained = new(sample.Scores);

    private Panel Panel => sample.Scores.Panel;

    public IEnumerable<Block> Statistics()
    {
        var table = RatioTable.Of(
            Panel,
            sample
                .Columns.Select(column => column.Model)
                .OfType<LinearModel>()
                .Where(model => model.Purpose == Purpose.Failure)
        );
        var ratios = new RatiosOutput(table, byYear: true);
        var tables = table
            .Ratios.GroupBy(FinancialRatios.GroupOf)
            .OrderBy(group => group.Key)
            .Select(group =>
                sample.Companies.Count == 1
                    ? ratios.ByStatement([.. group], locale).WithoutDetails() with
                    {
                        Caption = RatiosOutput.Name(group.Key, locale),
                    }
                    : ratios.Summary(group, locale) with
                    {
                        Caption =
                            RatiosOutput.Name(group.Key, locale)
                            + locale[
                                ": minimum, maximum and mean by year",
                                ": minimum, maksimum dan rata-rata per tahun"
                            ],
                    }
            )
            .ToList();
        return
        [
            .. Panel.Count > 1 && sample.Columns.Count > 0 ? DescriptionBlocks.Statistics(comparison, locale) : [],
            .. tables,
            .. tables.Count > 0 ? [new Paragraph(RatiosOutput.Legend(locale), IsAside: true)] : Array.Empty<Block>(),
        ];
    }

    public IEnumerable<Block> Scores() =>
        [
            .. sample.Columns.SelectMany(OfModel),
            .. sample.IsLarge && Panel.Count <= MostInAppendix
                ?
                [
                    new Appendix(
                        ScoreBlocks.Table(sample.Scores, Panel, locale) with
                        {
                            Caption = locale["All scores", "Semua skor"] + $" ({locale.Statements(Panel.Count)})",
                        }
                    ),
                ]
                : Array.Empty<Block>(),
        ];

    /// <summary>One company is explained under every model; each of several, under the leading one.</summary>
    public IEnumerable<Block> Companies()
    {
        if (sample.Lead is not { } lead)
        {
            return [];
        }

        var votes =
            sample.Companies.Count <= MostCompanyNotes ? sample.Latest : [.. sample.Latest.Take(MostCompanyNotes / 2)];
        var histories = sample.Companies.ToDictionary(company => company[0].Company);
        var scope =
            votes.Count < sample.Latest.Count
                ? locale[$"The {votes.Count} worst cases follow. ", $"Berikut {votes.Count} kasus terburuk. "]
                : "";
        var model =
            sample.Companies.Count > 1 && sample.Columns.Count > 1
                ? locale[
                    $"Trends and levers are those of {lead.Model.Name}. ",
                    $"Tren dan langkah perbaikan memakai {lead.Model.Name}. "
                ]
                : "";
        var hasLevers = votes.Any(vote => vote.Statement[Item.TotalAssets] is not null);
        return
        [
            new Paragraph(
                scope
                    + model
                    + (
                        hasLevers
                            ? locale.LeverLegend(
                                Enum.GetValues<Lever>()
                                    .Where(lever => votes.Any(vote => Levers.Lacking(vote.Statement, lever) is null))
                            )
                            : locale[
                                "The data are ratios, so no amounts can be given for a way out.",
                                "Datanya berupa rasio, sehingga besaran langkah perbaikan tidak dapat dihitung."
                            ]
                    )
            ),
            .. votes.SelectMany(vote => OfCompany(vote.Statement, histories[vote.Statement.Company], lead)),
        ];
    }

    public IEnumerable<Block> Comparison()
    {
        if (Panel.Count < 2 || sample.Columns.Count == 0)
        {
            return [];
        }

        // These blocks head themselves as a document of their own would, and here stand within a section.
        static IEnumerable<Block> Part(string title, IEnumerable<Block> blocks) =>
            blocks.Where(block => block is not Heading).ToList() is { Count: > 0 } content
                ? content.Prepend(new Heading(title, 2))
                : [];
        return
        [
            .. Part(
                locale["Verdict", "Kesimpulan"],
                comparison.HasOutcomes ? VerdictBlocks.Verdict(comparison, locale) : []
            ),
            .. Part(
                locale["Zones", "Zona"],
                [
                    .. ZoneBlocks.Counts(comparison, locale),
                    .. ZoneBlocks.ByYear(comparison, locale, MostListed),
                    .. ZoneBlocks.BySector(comparison, locale, MostListed),
                ]
            ),
            .. Part(
                locale["Accuracy", "Tingkat akurasi"],
                [
                    .. AccuracyBlocks.Accuracy(comparison, locale),
                    .. AccuracyBlocks.Classification(comparison, locale),
                    .. RankingBlocks.Ranking(comparison, locale),
                    .. Optional(ScoreCharts.Roc(comparison, locale)),
                ]
            ),
            .. Part(
                locale["Agreement", "Kesesuaian antarmodel"],
                [
                    .. AgreementBlocks.Agreement(comparison, locale),
                    .. AgreementBlocks.Disagreements(comparison, locale, sample.IsLarge ? MostListed / 2 : MostListed),
                ]
            ),
            .. Part(
                locale["Tests of the predictions", "Uji beda kemampuan prediksi"],
                TestBlocks.OfPredictions(comparison, locale)
            ),
            .. Part(
                locale["Tests of the scores", "Uji normalitas dan uji beda skor"],
                TestBlocks.OfScores(comparison, locale)
            ),
        ];
    }

    private static Block[] Optional(Block? block) => block is null ? [] : [block];

    private IEnumerable<Block> OfModel(ScoreColumn column)
    {
        var (model, counts) = (column.Model, column.Count(Panel));
        var zones = Enum.GetValues<Zone>()
            .Where(zone => zone != Zone.Grey || model.Zones?.Safe is not null)
            .Select(zone =>
                $"{locale.Number(counts[zone])} {locale.Name(zone)} ({locale.Percent((double)counts[zone] / counts.Scored)})"
            );
        var scored = locale[
            $"{model.Name} scores {locale.Number(counts.Scored)} of {locale.Statements(Panel.Count)}",
            $"{model.Name} menghasilkan skor untuk {locale.Number(counts.Scored)} dari {locale.Statements(Panel.Count)}"
        ];
        var dominant =
            Panel.Count > 1
                ? new SampleNote(column, Panel, _explained.PeersOf(model), locale)
                    .Zones()
                    .OfType<Paragraph>()
                    .FirstOrDefault()
                    ?.Text
                : null;
        return
        [
            new Heading(model.Name, 2),
            .. Optional(
                Panel.Count > 1
                    ? new Paragraph(
                        $"{scored}{(model.GivesZones ? $": {locale.List(zones)}" : "")}. {dominant}".TrimEnd()
                    )
                    : null
            ),
            ModelTables.Working(column, sample.Shown, locale) with
            {
                Caption =
                    (
                        model is LinearModel
                            ? locale[$"{model.Name}: ratios, scores and zones", $"{model.Name}: rasio, skor dan zona"]
                            : locale[$"{model.Name}: scores and zones", $"{model.Name}: skor dan zona"]
                    ) + sample.Selection(locale),
            },
            .. Optional(
                sample.Companies.Count > 1 && ModelTables.Map(column, sample.Shown, locale) is { } map
                    ? map with
                    {
                        Caption =
                            locale[
                                $"{model.Name}: map of zones by company and year",
                                $"{model.Name}: peta zona menurut perusahaan dan tahun"
                            ] + sample.Selection(locale),
                    }
                    : null
            ),
            .. Optional(ScoreCharts.Trend(column, Panel, locale)),
            .. Optional(sample.Companies.Count > 1 ? ScoreCharts.Contributions(column, Panel, locale) : null),
        ];
    }

    private IEnumerable<Block> OfCompany(Statement statement, IReadOnlyList<Statement> history, ScoreColumn lead)
    {
        var (note, isAlone) = (
            new CompanyNote(statement, sample.Scores, _explained.PeersOf, locale),
            sample.Companies.Count == 1
        );
        var explained = isAlone
            ? [.. note.Scored]
            : note
                .Scored.Where(explanation => explanation.Zone is not null)
                .OrderBy(explanation => explanation.Model != lead.Model)
                .Take(1)
                .ToList();
        var levers = new LeverBlocks(explained, new(statement, locale), locale);
        IEnumerable<Block> OfScore(Explanation explanation) =>
            isAlone
                ?
                [
                    new Heading(note.Title(explanation), 3),
                    new Paragraph(note.Why(explanation)),
                    note.Terms(explanation) with
                    {
                        Caption = locale[
                            $"{explanation.Model.Name}: the working",
                            $"{explanation.Model.Name}: rincian perhitungan"
                        ],
                    },
                    ScoreCharts.Contributions(explanation, locale),
                ]
                :
                [
                    new Paragraph($"{note.Title(explanation)}. {note.Why(explanation)}"),
                    .. Optional(ScoreCharts.Trend(sample.Scores.ColumnOf(explanation.Model), history, locale)),
                ];
        return
        [
            new Heading(note.Subject, 2),
            new Paragraph(note.Answer()),
            .. explained.SelectMany(OfScore),
            .. isAlone ? levers.Heading(3) : [],
            .. levers
                .Amounts()
                .Select(block =>
                    block is Table table
                        ? table with
                        {
                            Caption =
                                locale["What would change the zone", "Apa yang dapat mengubah zona"]
                                + $", {statement.Company}",
                        }
                        : block
                ),
            .. levers.Headroom(),
            .. isAlone ? note.Figures(3) : [],
        ];
    }
}
