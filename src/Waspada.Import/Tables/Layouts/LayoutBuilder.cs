namespace Waspada.Import;

/// <summary>Turns a header into a layout, or finds that it is no header after all.</summary>
internal sealed class LayoutBuilder
{
    private const int PreviewRows = 12;

    private readonly Header _header;
    private readonly TableContext _context;
    private readonly PlacedLabel?[] _labels;
    private readonly Layout _layout;

    private LayoutBuilder(Header header, TableContext context)
    {
        (_header, _context) = (header, context);
        _labels = [.. Enumerable.Range(0, header.Width).Select(header.LabelOf)];
        var numbered = header.End < context.Grid.RowCount && context.Grid.RowAt(header.End).NumbersTheColumns();
        _layout = new(header.End + (numbered ? 1 : 0), header.Width);
    }

    public static Layout? WithItemsAcross(Header header, TableContext context) =>
        new LayoutBuilder(header, context).ItemsAcross();

    public static Layout? WithItemsDown(Header header, List<TextRow> preview, TableContext context) =>
        new LayoutBuilder(header, context).ItemsDown(preview);

    private IEnumerable<int> Columns(Role role) =>
        Enumerable
            .Range(0, _labels.Length)
            .Where(column => _labels[column]?.Label.Role == role)
            .OrderBy(column => _labels[column]!.Label.Meaning!.Rank);

    private Layout? ItemsAcross()
    {
        var isLong = Columns(Role.Label).Any() && Columns(Role.Value).Any() && !Columns(Role.Item).Any();
        foreach (var column in (isLong ? Columns(Role.Value).Take(1) : Columns(Role.Item)).Order())
        {
            _layout.Values.Add(
                new(column)
                {
                    Label = isLong ? null : _labels[column],
                    Period = _header.PeriodOf(column) ?? _labels[column]!.Label.Period,
                    Denomination = _header.DenominationOf(column),
                }
            );
        }

        var distinct = _labels
            .Select(label => (label?.Label.Meaning?.Column, label?.Label.Period))
            .Where(named => named.Column is not null)
            .Distinct()
            .Count();
        var preview = _context.Grid.Preview(_layout.BodyStart, PreviewRows);
        var isTable =
            _layout.Values.Count == 0
                ? Columns(Role.Distressed).Any() && distinct >= 2
                : distinct >= 2
                    || _layout.Values.Count(column => column.Period is not null) >= 2
                    || (
                        _layout.Values[0].Index > 0
                        && _labels[0] is not null
                        && preview.Any(row => row.IsAmount(_layout.Values[0].Index))
                    );
        if (!isTable)
        {
            return null;
        }

        _layout[Role.Label] = isLong ? Columns(Role.Label).MaxBy(column => ItemsIn(preview, column)) : -1;
        return Finish(preview);
    }

    private Layout? ItemsDown(List<TextRow> preview)
    {
        var width = preview.Select(row => row.Width).Append(0).Max();
        var labelColumn = Enumerable
            .Range(0, Math.Min(width, _header.Width - 1))
            .Where(column => ItemsIn(preview, column) > 0)
            .DefaultIfEmpty(-1)
            .MaxBy(column => ItemsIn(preview, column));
        var only =
            labelColumn >= 0
                ? null
                : _labels.FirstOrDefault(label => label?.Label.Item is not null)
                    ?? _context.Titles.ItemAbove(_header.End);
        if (labelColumn < 0 && (only is null || preview.Count == 0))
        {
            return null;
        }

        var figures = preview
            .Where(row => labelColumn < 0 || _context.Labels.At(row, labelColumn).Item is not null)
            .ToList();
        var columns = Enumerable.Range(labelColumn + 1, _header.Width - labelColumn - 1).ToList();
        var dated = columns.FindAll(column =>
            column > 0
            && _header.PeriodOf(column) is not null
            && _labels[column]?.Label.IsPercent != true
            && _labels[column]?.Label.Role != Role.Ignore
        );
        var chosen =
            dated.Count > 0
                ? dated
                : columns.FindAll(column =>
                    _labels[column] is { Label.Role: null or Role.Value, Label.IsPercent: false }
                    && figures.Any(row => row.IsAmount(column))
                );
        if (
            chosen.Count == 0
            || (dated.Count == 0 && (labelColumn < 0 ? !Columns(Role.Period).Any() : figures.Count < 2))
        )
        {
            return null;
        }

        // Names above the columns are companies only if the periods do not already tell the columns apart.
        var named =
            dated.Count > 0
                ? dated.DistinctBy(_header.PeriodOf).Count() < dated.Count
                : !Columns(Role.Company).Concat(Columns(Role.Name)).Any(column => column != labelColumn);
        _layout.Values.AddRange(
            chosen.Select(column => new ValueColumn(column)
            {
                Label = only,
                Period = _header.PeriodOf(column),
                Company =
                    named || _header.NamesCompanies(labelColumn)
                        ? _header.NameOf(column, Math.Max(labelColumn, 0))
                        : null,
                Denomination = _header.DenominationOf(column),
            })
        );
        _layout[Role.Label] = labelColumn;
        return Finish(preview);
    }

    private int ItemsIn(List<TextRow> preview, int column) =>
        preview
            .Where(row => !NumberText.IsNumber(row[column]))
            .Select(row => _context.Labels.At(row, column).Item)
            .OfType<Item>()
            .Distinct()
            .Count();

    private Layout Finish(List<TextRow> preview)
    {
        ChooseKeys(preview);
        if (_layout.Has(Role.Name) && !_layout.Has(Role.Company))
        {
            // Of "Company" and "Name", the first identifies and the second describes.
            var names = Columns(Role.Name).Where(column => column != _layout[Role.Label]).Order().ToList();
            (_layout[Role.Company], _layout[Role.Name]) = (names[0], names.Count > 1 ? names[1] : -1);
        }

        GuessKeys(preview);
        for (var column = 0; column < _labels.Length; column++)
        {
            if (
                _labels[column] is { } label
                && column != _layout[Role.Label]
                && !_layout.Values.Exists(value => value.Index == column)
            )
            {
                var role = Enum.GetValues<Role>()
                    .Where(key => key < Role.Label && _layout[key] == column)
                    .Cast<Role?>()
                    .FirstOrDefault();
                var match =
                    role is null ? LabelMatch.Unused
                    : label.Label.Meaning is null ? LabelMatch.Inexact
                    : label.Label.Match;
                _context.Labels.Note(
                    role is null ? label.Label : label.Label with { Meaning = new(role.Value) },
                    match,
                    label.Row,
                    label.Column
                );
            }
            else if (_layout.Values.Find(value => value.Index == column)?.Label is { } item)
            {
                _context.Labels.Note(item.Label, LabelMatch.Outranked, item.Row, item.Column);
            }
        }

        // A unit in the corner above the labels speaks for the whole table.
        _context.Titles.BeginTable(
            Enumerable
                .Range(0, _layout.Values.FirstOrDefault()?.Index ?? 0)
                .Where(column => _labels[column]?.Label.Role is null or Role.Label)
                .Select(_header.DenominationOf)
                .Aggregate(default(Denomination), (left, right) => left.Or(right))
        );
        return _layout;
    }

    private void ChooseKeys(List<TextRow> preview)
    {
        bool IsFree(int column) =>
            column != _layout[Role.Label] && !_layout.Values.Exists(value => value.Index == column);
        for (var role = Role.Company; role < Role.Label; role++)
        {
            _layout[role] = Columns(role).Where(IsFree).FirstOrDefault(-1);
        }

        // Beside a ticker column, a column called "company" holds the name.
        if (
            Columns(Role.Company).Where(IsFree).ToList() is [var own, var ticker, ..]
            && _labels[own]!.Label.Meaning!.Rank == Meaning.OwnName
            && !_layout.Has(Role.Name)
        )
        {
            (_layout[Role.Company], _layout[Role.Name]) = (ticker, own);
        }

        // Of "date", "year" and a "period" that holds Q1 or FY, the first with dates or years is the period.
        var periods = Columns(Role.Period).Where(IsFree).ToList();
        if (periods.Count > 1)
        {
            bool Holds(int column) => preview.Any(row => PeriodText.ParseCell(row[column], dayFirst: true) is not null);
            _layout[Role.Period] = periods.FirstOrDefault(Holds, periods[0]);
            _layout[Role.Quarter] = _layout.Has(Role.Quarter)
                ? _layout[Role.Quarter]
                : periods.FirstOrDefault(column => !Holds(column), -1);
        }
    }

    /// <summary>Columns with an unknown or no heading, left of the figures, are judged by what they hold.</summary>
    private void GuessKeys(List<TextRow> preview)
    {
        var rows = preview.TakeWhile((row, i) => i == 0 || row.Index == preview[i - 1].Index + 1).ToList();
        var unknown = Enumerable
            .Range(0, _layout.Values.Count > 0 ? _layout.Values[0].Index : _header.Width)
            .Where(column =>
                !_layout.IsKey(column)
                && rows.Count > 0
                && rows[0][column].Length > 0
                && (
                    _labels[column]?.Label.Role is null or Role.Label
                    || _labels[column]!.Label.Text.Equals("id", StringComparison.OrdinalIgnoreCase)
                )
            )
            .ToList();
        if (!_layout.Has(Role.Period) && _layout.Values.TrueForAll(column => column.Period is null))
        {
            _layout[Role.Period] = unknown.FirstOrDefault(
                column =>
                    rows.All(row =>
                        DateStyle.IsPeriod(row[column])
                        || row[column].Length == 0
                        || SummaryRows.IsStatistic(row[column])
                    ),
                -1
            );
        }

        if (
            !_layout.Has(Role.Company)
            && !_layout.Has(Role.Label)
            && _layout.Values.TrueForAll(column => column.Company is null)
        )
        {
            _layout[Role.Company] = unknown.FirstOrDefault(
                column =>
                    !_layout.IsKey(column)
                    && (
                        _labels[column]?.Label.Role == Role.Ignore
                        || (rows[0][column].Any(char.IsLetter) && !NumberText.IsNumber(rows[0][column]))
                    ),
                -1
            );
        }
    }
}
