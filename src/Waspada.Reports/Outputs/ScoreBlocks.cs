namespace Waspada.Reports;

/// <summary>The table of scores, and the answer that it holds.</summary>
internal static class ScoreBlocks
{
    private const int CompaniesNamed = 25;

    /// <summary>With more models than this, probabilities would crowd out the scores.</summary>
    private const int MostModelsWithProbability = 3;

    public static Table Table(ScoreTable scores, Panel shown, Locale locale)
    {
        var columns = scores
            .Columns.SelectMany(column => ColumnsOf(column, scores.Columns.Length <= MostModelsWithProbability, locale))
            .ToList();
        var table = locale.ByStatement(shown, columns.Select(column => new TableColumn(column.Title)), statement =>
            columns.Select(column => column.Cell(statement))
        );
        var counts = columns.ConvertAll(column => column.Counted?.Count(scores.Panel));
        TableCell[] Row(TableCell title, Func<ZoneCounts, Model, int?> count) =>
            [
                title,
                .. Enumerable.Repeat<TableCell>("", table.KeyColumns - 1),
                .. columns.Select(
                    (column, i) =>
                        counts[i] is { } known && count(known, column.Counted!.Model) is { } number
                            ? locale.Cell(number)
                            : ""
                ),
            ];

        var zones = Enum.GetValues<Zone>()
            .Where(_ => scores.Models.Any(model => model.GivesZones))
            .Select(zone =>
                Row(new(Locale.Capital(locale.Name(zone))) { Zone = zone }, (count, model) =>
                    model.GivesZones && (zone != Zone.Grey || model.Zones!.Safe is not null) ? count[zone] : null
                )
            );
        var unscored = Row(locale["No score", "Tanpa skor"], (count, _) => count.Unscored);
        return table with
        {
            Footer =
                scores.Panel.Count == 1
                    ? []
                    :
                    [
                        .. zones,
                        .. counts.Exists(count => count?.Unscored > 0) ? [unscored] : Array.Empty<TableCell[]>(),
                    ],
        };
    }

    /// <summary>Names the companies whose latest scored statement most models put in distress.</summary>
    public static IEnumerable<Block> Verdict(ScoreTable scores, Locale locale) =>
        Verdict(Consensus.Latest(scores), scores, locale, CompaniesNamed);

    public static IEnumerable<Block> Verdict(
        IReadOnlyList<Consensus> latest,
        ScoreTable scores,
        Locale locale,
        int named
    )
    {
        if (latest.Count < 2)
        {
            yield break;
        }

        var distressed = latest
            .Where(company => company.IsDistressed)
            .OrderByDescending(company => company.DistressShare)
            .ToList();
        var models =
            scores.Models.Count(model => model.GivesZones) > 1
                ? locale[" under most models", " menurut sebagian besar model"]
                : "";
        var names = locale.List(distressed.Select(company => company.Statement.Company), named);
        yield return new Paragraph(
            distressed.Count == 0
                ? locale[
                    $"On its latest statement, none of the {locale.Companies(latest.Count)} is in distress{models}.",
                    $"Pada laporan terakhirnya, tidak satu pun dari {locale.Companies(latest.Count)} berada di zona distress{models}."
                ]
                : locale[
                    $"In distress{models}, on the latest statement ({locale.Number(distressed.Count)} of {locale.Companies(latest.Count)}): {names}.",
                    $"Distress{models}, pada laporan terakhir ({locale.Number(distressed.Count)} dari {locale.Companies(latest.Count)}): {names}."
                ]
        );
    }

    private static IEnumerable<(string Title, Func<Statement, TableCell> Cell, ScoreColumn? Counted)> ColumnsOf(
        ScoreColumn column,
        bool withProbability,
        Locale locale
    )
    {
        var model = column.Model;
        yield return (model.Name, statement => locale.ScoreCell(model, column[statement]), column);
        if (model.Link != Link.None && (withProbability || model.Zones?.OnProbability != false))
        {
            yield return (
                locale["Prob.", "Prob."],
                statement => locale.PercentCell(column.Has(statement) ? model.ProbabilityOf(column[statement]) : null),
                null
            );
        }

        if (model.Ratings.Count > 0)
        {
            yield return (
                locale["Rating", "Peringkat"],
                statement => column.Has(statement) ? model.RatingOf(column[statement])! : TableCell.None,
                null
            );
        }
    }
}
