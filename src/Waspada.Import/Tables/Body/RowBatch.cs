using System.Runtime.InteropServices;

namespace Waspada.Import;

/// <summary>A run of a table's rows with their numbers parsed: the costly part of reading, done on every core.</summary>
internal sealed class RowBatch(Layout layout, TableContext context)
{
    private const int Keys = (int)Role.Label + 1;
    private const int RowsPerTask = 2048;
    private const int MostFigures = 1 << 18;

    private readonly int[] _valueColumns = [.. layout.Values.Select(column => column.Index)];
    private readonly Role[] _keyRoles = [.. Enumerable.Range(0, Keys).Select(role => (Role)role).Where(layout.Has)];
    private Written[] _figures = [];
    private Cell[] _keys = [];
    private RowFacts[] _facts = [];
    private int _start;
    private int _count;

    /// <summary>Makes sure that the row is in the batch. Batches grow, so that a short table wastes little on rows beyond it.</summary>
    public void Reach(int row)
    {
        if (row < _start + _count)
        {
            return;
        }

        var most = Math.Max(1, MostFigures / Math.Max(_valueColumns.Length, Keys));
        (_start, _count) = (row, Math.Min(Math.Min(Math.Max(8, 4 * _count), most), context.Grid.RowCount - row));
        if (_facts.Length < _count)
        {
            (_figures, _keys, _facts) = (
                new Written[_count * _valueColumns.Length],
                new Cell[_count * Keys],
                new RowFacts[_count]
            );
        }

        Blocks.InParallel((_count + RowsPerTask - 1) / RowsPerTask, task =>
        {
            var cells = new List<Cell>();
            for (var i = task * RowsPerTask; i < Math.Min(_count, (task + 1) * RowsPerTask); i++)
            {
                context.Grid.Read(_start + i, cells);
                Parse(i, CollectionsMarshal.AsSpan(cells));
            }
        });
    }

    /// <summary>The row's figures, in the order of the layout's value columns.</summary>
    public ReadOnlySpan<Written> FiguresOf(int row) =>
        _figures.AsSpan((row - _start) * _valueColumns.Length, _valueColumns.Length);

    /// <summary>The row's cell in a key column; empty if the table has none.</summary>
    public Cell KeyOf(int row, Role role) => _keys[((row - _start) * Keys) + (int)role];

    public RowFacts FactsOf(int row) => _facts[row - _start];

    private void Parse(int i, ReadOnlySpan<Cell> cells)
    {
        var (numbers, dashes) = (0, 0);
        for (var value = 0; value < _valueColumns.Length; value++)
        {
            var cell = _valueColumns[value] < cells.Length ? cells[_valueColumns[value]] : default;
            var figure = _figures[(i * _valueColumns.Length) + value] = context.Numbers!.Read(cell);
            numbers += figure.HasValue ? 1 : 0;
            dashes += figure.Value == 0 && !context.Grid.Bytes(cell).Contains((byte)'0') ? 1 : 0;
        }

        foreach (var role in _keyRoles)
        {
            _keys[(i * Keys) + (int)role] = layout[role] < cells.Length ? cells[layout[role]] : default;
        }

        var filled = cells.Length;
        while (filled > layout.Width && cells[filled - 1].IsEmpty)
        {
            filled--;
        }

        _facts[i] = new(numbers > 0, dashes, filled);
    }
}

/// <param name="HasNumber">Whether a value column holds a number.</param>
/// <param name="Dashes">How many hold a dash.</param>
/// <param name="Width">The row's cells, without empty ones beyond the header's.</param>
internal readonly record struct RowFacts(bool HasNumber, int Dashes, int Width);
