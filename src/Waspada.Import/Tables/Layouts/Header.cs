namespace Waspada.Import;

/// <summary>The one to three rows that head a table, read column by column.</summary>
internal sealed class Header(IReadOnlyList<TextRow> rows, TableContext context)
{
    public int Width { get; } = rows.Max(row => row.Width);

    public int End => rows[^1].Index + 1;

    /// <summary>The column's label: that of its cells read together, else of the lowest that has one.</summary>
    public PlacedLabel? LabelOf(int column)
    {
        var own = rows.Where(row => row[column].Length > 0 && !DateStyle.IsPeriod(row[column])).ToList();
        if (rows.Count == 1 || own.Count == 0)
        {
            // Under "Total assets" merged over three years, only the first has the label in its own column.
            var (row, at) =
                own.Count > 0 || rows.Count == 1 || PeriodOf(column) is null
                    ? (own.FirstOrDefault(), column)
                    : rows.Select(above => (above, at: Spanning(above, column)))
                        .LastOrDefault(span => span.at >= 0 && context.Labels.At(span.above, span.at).Item is not null);
            return row is null ? null : new(context.Labels.At(row, at), row.Index, at);
        }

        var lowest = own[^1];
        var alone = context.Labels.At(lowest, column);
        var group = rows.TakeWhile(row => row != lowest)
            .Select(row => row[Spanning(row, column)])
            .LastOrDefault(text => text.Length > 0)
            ?? "";
        var together = context.Labels.At($"{group} {lowest[column]}", lowest.Index, column);
        if (alone.Match == LabelMatch.Mapped || (alone.Meaning?.IsKey == true && together.Meaning is null))
        {
            return new(alone, lowest.Index, column);
        }

        if (
            group.Length > 0
            && together.Meaning is { Role: not Role.Vague }
            && (together.Match == LabelMatch.Exact || alone.Item is null)
        )
        {
            return new(together, lowest.Index, column);
        }

        // A unit or a symbol under a label leaves the label standing; a group's name does not stand for its first member.
        var upper =
            own.Count > 1 && alone.Item is null && !(own[^2][column + 1].Length == 0 && lowest[column + 1].Length > 0)
                ? context.Labels.At(own[^2], column)
                : null;
        return upper?.Meaning is not null
            ? new(upper, own[^2].Index, column)
            : new(
                alone.Item is not null && LabelParser.IsQualified(group) ? together with { Meaning = null } : alone,
                lowest.Index,
                column
            );
    }

    /// <summary>The column's period: its own cell's, a date before a year, or else that of a group above it.</summary>
    public Period? PeriodOf(int column)
    {
        var periods = rows.Select(row =>
                (row, at: row == rows[^1] || rows[^1][column].Length == 0 ? column : Spanning(row, column))
            )
            .Where(cell =>
                DateStyle.IsPeriod(cell.row[cell.at]) && (cell.at == column || !DateStyle.IsPeriod(rows[^1][column]))
            )
            .Select(cell => context.Dates.Read(cell.row[cell.at], cell.row.Index, cell.at)!.Value)
            .ToList();
        if (periods.Count == 0)
        {
            return null;
        }

        // "Q3 2024" above a date gives the length; "Q3" under a year gives the part of it.
        var period = periods.LastOrDefault(candidate => candidate.End is not null, periods[^1]);
        return
            period.End is null
            && rows.Select(row => PeriodText.PartOfYear(row[column])).FirstOrDefault(part => part is not null)
                is { } part
            ? PeriodText.Within(period.Year!.Value, part)
            : period.WithMonths(periods.Min(candidate => candidate.Months));
    }

    /// <summary>The text above a column that is no label, period or unit, and so may be a company.</summary>
    public string? NameOf(int column, int labelColumn) =>
        rows.Select(row => (row, at: Spanning(row, column)))
            .Where(cell => cell.at > labelColumn && (cell.at == column || rows.Count > 1))
            .Select(cell => (cell.row, cell.at, text: cell.row[cell.at]))
            .FirstOrDefault(cell =>
                !DateStyle.IsPeriod(cell.text)
                && PeriodText.PartOfYear(cell.text) is null
                && Denomination.Remove(cell.text).Any(char.IsLetterOrDigit)
                && context.Labels.At(cell.row, cell.at).Meaning is null
            )
            .text;

    /// <summary>Whether one of the rows is labelled as that of the companies, as in a table turned on its side.</summary>
    public bool NamesCompanies(int labelColumn) =>
        rows.Count > 1
        && rows.Any(row => context.Labels.At(row, labelColumn).Role is Role.Company or Role.Name && !row.HasPeriod());

    public Denomination DenominationOf(int column) =>
        rows.Select(row =>
                Meaning.OfColumn(row[column]) is null && row[column].Length > 0
                    ? Denomination.Find(row[column])
                    : default
            )
            .Aggregate((above, below) => below.Or(above));

    /// <summary>The nearest filled cell at or left of a column, as a merged cell would cover it; or -1.</summary>
    private static int Spanning(TextRow row, int column)
    {
        while (column >= 0 && row[column].Length == 0)
        {
            column--;
        }

        return column;
    }
}
