using System.Buffers;
using System.Globalization;
using System.Text;

namespace Waspada.Reports;

/// <summary>CSV rows as UTF-8: commas, a decimal point, no grouping, and text that stays text in a spreadsheet.</summary>
internal sealed class CsvBuffer : CellWriter
{
    private const int RowsPerTask = 4096;
    private const int LongestNumber = 400;

    // A semicolon or tab is quoted too, for the spreadsheets that split there.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"");

    private byte[] _bytes = new byte[4096];
    private int _length;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];

    /// <summary>Writes a header and rows, formatting blocks of rows on every core and keeping their order.</summary>
    public static void Write(Stream stream, FlatTable table)
    {
        var (fields, rows, writeRow) = table;
        var buffers = Enumerable.Range(0, 4 * Environment.ProcessorCount).Select(_ => new CsvBuffer()).ToArray();
        foreach (var field in fields)
        {
            buffers[0].Text(field.Name);
        }

        buffers[0].EndRow();
        for (var start = 0; start == 0 || start < rows; start += buffers.Length * RowsPerTask)
        {
            Blocks.InParallel(Math.Min(buffers.Length, (rows - start + RowsPerTask - 1) / RowsPerTask), task =>
            {
                for (
                    var row = start + (task * RowsPerTask);
                    row < Math.Min(rows, start + ((task + 1) * RowsPerTask));
                    row++
                )
                {
                    writeRow(buffers[task], row);
                    buffers[task].EndRow();
                }
            });
            foreach (var buffer in buffers.Where(buffer => buffer._length > 0))
            {
                stream.Write(buffer._bytes, 0, buffer._length);
                buffer._length = 0;
            }
        }
    }

    public override CellWriter Text(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return Word([]);
        }

        text = TerminalText.Clean(text);
        text = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        text = text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
        return EndCell(Encoding.UTF8.GetBytes(text, Reserve(3 * text.Length)));
    }

    public override CellWriter Zone(Zone? zone) =>
        Word(
            zone switch
            {
                Waspada.Zone.Distress => "distress"u8,
                Waspada.Zone.Grey => "grey"u8,
                Waspada.Zone.Safe => "safe"u8,
                _ => [],
            }
        );

    public override CellWriter Period(Period period)
    {
        var length = 0;
        _ = period.End is { } end
            ? end.TryFormat(Reserve(10), out length, "O", CultureInfo.InvariantCulture)
            : period.Year is { } year && year.TryFormat(Reserve(10), out length, default, CultureInfo.InvariantCulture);
        return EndCell(length);
    }

    /// <summary>The number in full, and without an exponent unless it is vast or tiny.</summary>
    public override CellWriter Number(double? value)
    {
        var length = 0;
        if (value is { } number && double.IsFinite(number))
        {
            var style =
                Math.Abs(number) >= 1e15 && Math.Abs(number) < 1e28 ? "F0"
                : Math.Abs(number) is < 1e-4 and > 1e-10 ? "0.#########################"
                : "R";
            (number + 0).TryFormat(Reserve(LongestNumber), out length, style, CultureInfo.InvariantCulture);
        }

        return EndCell(length);
    }

    public override CellWriter Fixed(double value, int decimals)
    {
        if (!double.IsFinite(value))
        {
            return Word([]);
        }

        // Whole-number arithmetic is several times faster, and exact unless the value is huge or all but a tie.
        var scaled = Math.Abs(value) * PowersOfTen[decimals];
        var rounded = Math.Round(scaled);
        var into = Reserve(LongestNumber);
        if (scaled >= 1e12 || (Math.Abs(scaled - rounded) > 0.499 && scaled > 0.5))
        {
            value.TryFormat(into, out var written, $"F{decimals}", CultureInfo.InvariantCulture);
            return EndCell(written);
        }

        var (digits, sign) = ((ulong)(long)rounded, value < 0 && rounded > 0 ? 1 : 0);
        var length = sign + decimals + 2;
        for (var bound = 10 * PowersOfTen[decimals]; rounded >= bound; bound *= 10)
        {
            length++;
        }

        into[0] = (byte)'-';
        for (var at = length - 1; at >= sign; at--)
        {
            (into[at], digits) =
                at == length - 1 - decimals ? ((byte)'.', digits) : ((byte)('0' + (digits % 10)), digits / 10);
        }

        return EndCell(length);
    }

    public override CellWriter NewRow()
    {
        EndRow();
        return this;
    }

    /// <summary>One of Waspada's own words, which needs no quoting.</summary>
    private CsvBuffer Word(ReadOnlySpan<byte> word)
    {
        word.CopyTo(Reserve(word.Length));
        return EndCell(word.Length);
    }

    private Span<byte> Reserve(int bytes)
    {
        if (_length + bytes + 1 > _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * (_length + bytes + 1));
        }

        return _bytes.AsSpan(_length);
    }

    private CsvBuffer EndCell(int length)
    {
        Reserve(length)[length] = (byte)',';
        _length += length + 1;
        return this;
    }

    private void EndRow() => _bytes[_length - 1] = (byte)'\n';
}
