namespace Waspada.Reports;

/// <summary>One sheet of a workbook. Its rows may be lazy: they are written as they come.</summary>
internal sealed record Sheet(string Name)
{
    public const int MostRows = 1_048_576;

    /// <summary>Widths are counted in digits, which are wider than the average letter.</summary>
    private const double LettersPerDigit = 1.08;

    public IEnumerable<SheetCell[]> Rows { get; init; } = [];

    /// <summary>In letters, from the first column on.</summary>
    public IReadOnlyList<double> Widths { get; init; } = [];

    public (int Rows, int Columns) Frozen { get; init; }

    /// <summary>Whether it reads as a page, without grid lines.</summary>
    public bool IsProse { get; init; }

    /// <summary>Ranges whose cells take the colour of the zone that their first-named cell's word says.</summary>
    public IReadOnlyList<(string Range, string ZoneCell)> ZoneRanges { get; init; } = [];

    public IReadOnlyList<string> Merged { get; init; } = [];

    /// <summary>Hints that show when a cell of a range is chosen.</summary>
    public IReadOnlyList<(string Range, string Title, string Text)> Hints { get; init; } = [];

    /// <summary>Charts, each with the row at which it starts, counted from 0.</summary>
    public IReadOnlyList<(OfficeChart Chart, int Row)> Charts { get; init; } = [];

    /// <summary>The lines that a row's wrapped texts take. Programs do not reliably fit a row to them on opening.</summary>
    public int LinesOf(SheetCell[] row) =>
        row.Select(
                (cell, column) =>
                    cell.Lines > 0 ? cell.Lines
                    : cell is { Style.Wraps: true, Text: { } text } && column < Widths.Count
                        ? TerminalText.Wrap(text, (int)(Widths[column] * LettersPerDigit)).Count
                    : 1
            )
            .Append(1)
            .Max();

    /// <summary>A sheet's name as a formula needs it.</summary>
    public static string Quoted(string name) =>
        name.All(char.IsAsciiLetter) ? name : $"'{name.Replace("'", "''", StringComparison.Ordinal)}'";
}

/// <summary>A number or a text, which with a formula is its cached result. A text is never taken for a formula.</summary>
internal readonly record struct SheetCell(string? Text, double? Number)
{
    public string? Formula { get; init; }

    public CellStyle Style { get; init; }

    /// <summary>The height that a paragraph in a first, merged cell needs.</summary>
    public int Lines { get; init; }

    public static implicit operator SheetCell(string? text) => new(text, null);

    public static implicit operator SheetCell(double? number) => new(null, number);

    public static SheetCell Header(string text) =>
        new(text, null) { Style = new(IsBold: true, Fill: Palette.Header, Wraps: true) };

    public static SheetCell NumberHeader(string text) =>
        new(text, null) { Style = Header(text).Style with { IsRight = true } };

    /// <summary>A formula that gives a number, or a text where there is none.</summary>
    public static SheetCell Computed(string? formula, double cached, string otherwise, string format) =>
        new(double.IsNaN(cached) ? otherwise : null, double.IsNaN(cached) ? null : cached)
        {
            Formula = formula,
            Style = new(format, IsRight: true),
        };
}

internal readonly record struct CellStyle(
    string? Format = null,
    bool IsBold = false,
    string? Fill = null,
    string? Colour = null,
    bool Wraps = false,
    bool IsRight = false,
    bool IsIndented = false,
    int? Size = null
)
{
    public static string Decimals(int decimals) => decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals);
}
