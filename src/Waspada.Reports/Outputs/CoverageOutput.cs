namespace Waspada.Reports;

/// <summary>Which models some statements can feed, and what is missing for the rest.</summary>
internal sealed class CoverageOutput(ScoreTable scores) : Output
{
    /// <summary>Each reason costs a diagnosis, and the commonest shows in a spread of this many.</summary>
    private const int Diagnosed = 500;

    private IReadOnlyList<(Model Model, int Scored, Reason? Reason)> Rows =>
        [
            .. scores.Columns.Select(column =>
                (column.Model, column.Count(scores.Panel).Scored, CommonestReason(column))
            ),
        ];

    internal override IEnumerable<Block> Blocks(Locale locale) =>
        [
            new Paragraph(
                locale[
                    $"The {locale.Statements(scores.Panel.Count)} can feed {Rows.Count(row => row.Scored > 0)} of these {scores.Models.Count} models.",
                    $"{locale.Statements(scores.Panel.Count)} ini mencukupi untuk {Rows.Count(row => row.Scored > 0)} dari {scores.Models.Count} model."
                ]
            ),
            new Table(
                [
                    TableColumn.Text("Model"),
                    locale["Scored", "Berskor"],
                    TableColumn.Text(locale["Commonest reason for no score", "Alasan tersering tanpa skor"]),
                ],
                [
                    .. Rows.Select(row =>
                        new TableCell[]
                        {
                            row.Model.Id,
                            locale.Cell(row.Scored),
                            row.Reason is null ? "" : locale.Describe(row.Reason),
                        }
                    ),
                ]
            ),
        ];

    internal override FlatTable ToTable(Locale locale) =>
        FlatTable.Of(["model", Field.Integer("statements"), Field.Integer("scored"), "reason"], Rows, (cells, row) =>
            cells.Text(row.Model.Id).Number(scores.Panel.Count).Number(row.Scored).Text(row.Reason?.ToString())
        );

    internal override object ToJson(Locale locale, Json context) =>
        new Json
        {
            ["statements"] = scores.Panel.Count,
            ["models"] = Rows.Select(row => new Json
            {
                ["id"] = row.Model.Id,
                ["needs"] = row.Model.Needs(),
                ["scored"] = row.Scored,
                ["reason"] = row.Reason,
            }),
        }.With(context);

    private Reason? CommonestReason(ScoreColumn column)
    {
        var unscored = scores.Panel.Filter(statement => !column.Has(statement));
        return unscored
            .Where((_, i) => i % (1 + (unscored.Count / Diagnosed)) == 0)
            .Select(statement => column.ResultOf(statement).Reason!)
            .GroupBy(reason => reason.ToString())
            .MaxBy(alike => alike.Count())
            ?.First();
    }
}
