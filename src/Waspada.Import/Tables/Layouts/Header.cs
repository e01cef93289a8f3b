namespace Waspada.Import;

/// <summary>The rows that head a table, read column by column.</summary>
internal sealed class Header
{
    private readonly IReadOnlyList<TextRow> _rows;
    private readonly TableContext _context;
    private readonly PlacedLabel?[] _labels;

    public Header(IReadOnlyList<TextRow> rows, TableContext context)
    {
        (_rows, _context) = (rows, context);
        _labels = [.. Enumerable.Range(0, rows.Max(row => row.Width)).Select(FindLabel)];
        End = rows[^1].Index + 1;
        End += End < context.Grid.RowCount && context.Grid.RowAt(End).NumbersTheColumns() ? 1 : 0;
    }

    public int Width => _labels.Length;

    /// <summary>The first row below the header.</summary>
    public int End { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Width);

    public PlacedLabel? this[int column] => _labels[column];

    /// <summary>The columns whose label has a role, the best label first.</summary>
    public IEnumerable<int> With(Role role) =>
        Columns
            .Where(column => _labels[column]?.Label.Role == role)
            .OrderBy(column => _labels[column]!.Label.Meaning!.Rank);

    /// <summary>The column's period: its own cell's, a date before a year, or else that of a group above it.</summary>
    public Period? PeriodOf(int column)
    {
        var lowest = _rows[^1][column];
        var mayInherit = lowest.Length > 0 && !DateStyle.IsPeriod(lowest);
        var periods = _rows
            .Select(row => (Row: row, At: mayInherit ? Spanning(row, column) : column))
            .Where(cell => DateStyle.IsPeriod(cell.Row[cell.At]))
            .Select(cell => _context.Dates.Read(cell.Row[cell.At], cell.Row.Index, cell.At)!.Value)
            .ToList();
        if (periods.Count == 0)
        {
            return null;
        }

        // "Q3" under a year gives the part of it; "Q3 2024" above a date gives the length.
        var period = periods.LastOrDefault(candidate => candidate.End is not null, periods[^1]);
        var part = _rows.Select(row => PeriodText.PartOfYear(row[column])).FirstOrDefault(found => found is not null);
        return period.End is null && part is not null
            ? PeriodText.Within(period.Year!.Value, part.Value)
            : Lengthened(period.WithMonths(periods.Min(candidate => candidate.Months)), column);
    }

    /// <summary>The text above a column that is no label, period or unit, and so may be a company.</summary>
    public string? NameOf(int column, int labelColumn)
    {
        bool MayBeName(TextRow row, int at) =>
            at > labelColumn
            && !DateStyle.IsPeriod(row[at])
            && PeriodText.PartOfYear(row[at]) is null
            && StatedLength.In(row[at]) is null
            && Denomination.Remove(row[at]).Any(char.IsLetterOrDigit)
            && _context.Labels.At(row, at).Meaning is null;

        return _rows
            .Select(row => (Row: row, At: _rows.Count > 1 ? Spanning(row, column) : column))
            .Where(cell => MayBeName(cell.Row, cell.At))
            .Select(cell => cell.Row[cell.At])
            .FirstOrDefault();
    }

    /// <summary>Whether one of the rows is labelled as that of the companies, as in a table turned on its side.</summary>
    public bool NamesCompanies(int labelColumn) =>
        _rows.Count > 1
        && _rows.Any(row => _context.Labels.At(row, labelColumn).Role is Role.Company or Role.Name && !row.HasPeriod());

    public Denomination DenominationOf(int column) =>
        _rows
            .Select(row => row[column])
            .Where(text => text.Length > 0 && Meaning.OfColumn(text) is null)
            .Aggregate(default(Denomination), (above, text) => Denomination.Find(text).Or(above));

    /// <summary>The nearest filled cell at or left of a column, as a merged cell would cover it; or -1.</summary>
    private static int Spanning(TextRow row, int column)
    {
        while (column >= 0 && row[column].Length == 0)
        {
            column--;
        }

        return column;
    }

    /// <summary>Words over the column give its length for certain; those in the corner speak as a title does.</summary>
    private Period Lengthened(Period period, int column)
    {
        foreach (var row in _rows.Reverse())
        {
            var at = row == _rows[^1] ? column : Spanning(row, column);
            if (StatedLength.In(row[at]) is { } length)
            {
                return at == 0 ? length.Apply(period) : length.Apply(period).WithMonths(length.Months);
            }
        }

        return period;
    }

    private PlacedLabel At(TextRow row, int column) => new(_context.Labels.At(row, column), row.Index, column);

    private PlacedLabel? FindLabel(int column)
    {
        var own = _rows.Where(row => row[column].Length > 0 && !DateStyle.IsPeriod(row[column])).ToList();
        if (own.Count > 0)
        {
            return _rows.Count == 1 ? At(own[0], column) : ReadTogether(own, column);
        }

        // Under "Total assets" merged over three years, only the first has the label in its own column.
        return _rows.Count == 1 || PeriodOf(column) is null
            ? null
            : _rows
                .Select(row => At(row, Spanning(row, column)))
                .LastOrDefault(placed => placed.Label.Item is not null);
    }

    /// <summary>The label of a column's cells read as one; else of the lowest; else of the one above it.</summary>
    private PlacedLabel ReadTogether(List<TextRow> own, int column)
    {
        var lowest = At(own[^1], column);
        var group = _rows
            .TakeWhile(row => row != own[^1])
            .Select(row => row[Spanning(row, column)])
            .LastOrDefault(text => text.Length > 0);
        if (group is null || lowest.Label.Match == LabelMatch.Mapped)
        {
            return lowest;
        }

        var together = _context.Labels.At($"{group} {lowest.Label.Text}", lowest.Row, column);
        if (
            together.Meaning is { Role: not Role.Vague }
            && (together.Match == LabelMatch.Exact || lowest.Label.Item is null)
        )
        {
            return lowest with { Label = together };
        }

        if (lowest.Label.Item is not null || lowest.Label.Meaning?.IsKey == true)
        {
            // "Sales" under "Growth" is not sales.
            return lowest.Label.Item is not null && LabelParser.IsQualified(group)
                ? lowest with
                {
                    Label = together with { Meaning = null },
                }
                : lowest;
        }

        // A unit or a symbol under a label leaves the label standing, but a group's name does not stand for its first member.
        var isGroup = own.Count < 2 || (own[^2][column + 1].Length == 0 && own[^1][column + 1].Length > 0);
        return !isGroup && At(own[^2], column) is { Label.Meaning: not null } upper ? upper : lowest;
    }
}
