namespace Waspada.Reports;

/// <summary>
/// Fits a table to a width. A row takes one line if it can; otherwise tags go under their figures, and then text wraps.
/// </summary>
internal sealed class TerminalTable
{
    private const int Gap = 2;
    private const int NarrowestText = 12;

    private readonly Table _table;
    private readonly int[] _widths;
    private readonly int[] _tagWidths;
    private readonly bool _isStacked;

    public TerminalTable(Table table, int width)
    {
        _table = table;
        var columns = Enumerable.Range(0, table.Columns.Count).ToList();
        int[] Widest(Func<TableCell, string?> text) =>
            [
                .. columns.Select(column =>
                    table
                        .Rows.Concat(table.Footer)
                        .Select(row => TerminalText.Width(TerminalText.Clean(text(row[column]) ?? "")))
                        .Append(0)
                        .Max()
                ),
            ];

        var texts = Widest(cell => cell.Text);
        var titles = columns.ConvertAll(column => TerminalText.Clean(table.Columns[column].Title));
        var room = width - (Gap * (columns.Count - 1));
        _tagWidths = Widest(cell => cell.Tag);
        int[] Measure(bool stacked) =>
            [
                .. columns.Select(column =>
                    Math.Max(
                        Math.Min(titles[column].Split(' ').Max(TerminalText.Width), 2 * NarrowestText),
                        stacked
                            ? Math.Max(texts[column], _tagWidths[column])
                            : texts[column] + (_tagWidths[column] > 0 ? _tagWidths[column] + 1 : 0)
                    )
                ),
            ];

        _isStacked = Measure(stacked: false).Sum() > room && _tagWidths.Any(tag => tag > 0);
        _widths = Measure(_isStacked);
        while (
            _widths.Sum() > room
            && columns
                .Where(column => table.Columns[column].IsText && _widths[column] > NarrowestText)
                .OrderByDescending(column => _widths[column])
                .FirstOrDefault(-1)
                is var widest
                    and >= 0
        )
        {
            _widths[widest] -= Math.Max(1, (_widths[widest] - width) / 2);
        }

        // What room is left keeps titles to few lines, and then shows more of the details.
        Fits = _widths.Sum() <= room;
        var details = _isStacked ? Widest(cell => cell.Detail) : new int[columns.Count];
        for (var lines = 3; lines >= 1; lines--)
        {
            var wanted = columns.ConvertAll(column =>
                WidthFor(titles[column], lines, _widths[column]) - _widths[column]
            );
            foreach (var column in columns.OrderBy(column => wanted[column]))
            {
                _widths[column] += wanted[column] <= room - _widths.Sum() ? wanted[column] : 0;
            }
        }

        columns.ForEach(column =>
            _widths[column] += Math.Max(0, Math.Min(details[column] - _widths[column], room - _widths.Sum()))
        );
    }

    public bool Fits { get; }

    public void Write(TextWriter writer, Ink ink)
    {
        var rule = ink.Dim(new string('─', _widths.Sum() + (Gap * (_widths.Length - 1)))) + "\n";
        var titles = _table
            .Columns.Select((column, i) => TerminalText.Wrap(TerminalText.Clean(column.Title), _widths[i]))
            .ToList();
        var height = titles.Max(lines => lines.Count);
        WriteLines(
            writer,
            [
                .. titles.Select(
                    (lines, i) =>
                        Enumerable
                            .Repeat("", height - lines.Count)
                            .Concat(lines)
                            .Select(line => Align(line, i, ink.Bold))
                            .ToList()
                ),
            ]
        );
        writer.Write(rule);
        foreach (var row in _table.Rows)
        {
            WriteLines(writer, [.. row.Select((cell, i) => Lines(cell, i, ink))]);
        }

        writer.Write(_table.Footer.Count > 0 ? rule : "");
        foreach (var row in _table.Footer)
        {
            WriteLines(writer, [.. row.Select((cell, i) => Lines(cell, i, ink))]);
        }
    }

    /// <summary>The least width, from a start, at which a title takes no more than so many lines.</summary>
    private static int WidthFor(string title, int lines, int width)
    {
        while (TerminalText.Wrap(title, Math.Max(width, 1)).Count > lines)
        {
            width++;
        }

        return width;
    }

    private void WriteLines(TextWriter writer, List<string>[] cells)
    {
        for (var line = 0; line < cells.Max(lines => lines.Count); line++)
        {
            var parts = cells.Select((lines, i) => line < lines.Count ? lines[line] : new string(' ', _widths[i]));
            writer.Write(TerminalText.Spaced(string.Join(new string(' ', Gap), parts)).TrimEnd() + "\n");
        }
    }

    private List<string> Lines(TableCell cell, int column, Ink ink)
    {
        string Paint(string text) => ink.Of(cell.Zone, text);
        var text = cell.IsRepeat ? "" : TerminalText.Clean(cell.Text);
        if (!_isStacked && _tagWidths[column] > 0)
        {
            var tagged = _table.Columns[column].IsText
                ? $"{text} {cell.Tag}"
                : $"{text} {TerminalText.Pad(cell.Tag ?? "", _tagWidths[column], left: true)}";
            return [Align(tagged, column, Paint)];
        }

        var lines = TerminalText.Wrap(text, _widths[column]).ConvertAll(line => Align(line, column, Paint));
        return !_isStacked ? lines
            : cell.Tag is { } tag ? [.. lines, Align(tag, column, Paint)]
            : cell is { Detail: { } detail, IsRepeat: false }
                ? [.. lines, Align(TerminalText.Truncate(TerminalText.Clean(detail), _widths[column]), column, ink.Dim)]
            : lines;
    }

    // Padding stays outside the colour, so that lines can be trimmed.
    private string Align(string text, int column, Func<string, string> paint)
    {
        var (core, spare) = (text.TrimEnd(), new string(' ', Math.Max(0, _widths[column] - TerminalText.Width(text))));
        var painted = paint(core) + text[core.Length..];
        return _table.Columns[column].IsText ? painted + spare : spare + painted;
    }
}
