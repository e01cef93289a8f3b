namespace Waspada.Import;

/// <summary>Walks down a grid to the next table's header, handing the titles on the way to the context.</summary>
internal sealed class HeaderFinder(TableContext context)
{
    private const int PreviewRows = 120;

    /// <summary>Each look ahead costs a preview, so a grid of something else is given up on.</summary>
    private int _looksLeft = 200;

    private Grid Grid => context.Grid;

    public Layout? Find(int from)
    {
        var amountRows = 0;
        for (var index = from; index < Grid.RowCount; index++)
        {
            var row = Grid.RowAt(index);
            if (row.Filled.Count == 0)
            {
                continue;
            }

            var hasAmount = row.HasAmount();
            var layout =
                !hasAmount ? ItemsAcross(row, from) ?? ItemsDown(row, from)
                : amountRows++ < 3 ? Headless(row)
                : null;
            if (layout is not null)
            {
                _looksLeft++;
                return layout;
            }

            if (!hasAmount)
            {
                context.Titles.Observe(row);
            }
        }

        return null;
    }

    /// <summary>A header that names items, an outcome, or the item and value columns of a long table.</summary>
    private Layout? ItemsAcross(TextRow row, int from)
    {
        var roles = row.Filled.Select(column => context.Labels.At(row, column).Role).ToList();
        if (
            !roles.Any(role => role is Role.Item or Role.Distressed)
            && !(roles.Contains(Role.Label) && roles.Contains(Role.Value))
        )
        {
            return null;
        }

        var header = new Header([.. Above(row, from), row, .. Below(row)], context);
        return LayoutBuilder.WithItemsAcross(header, context);
    }

    /// <summary>A header of periods or companies, over accounts that run down or under a title that names one item.</summary>
    private Layout? ItemsDown(TextRow row, int from)
    {
        var hasPeriods = row.HasPeriod();
        if (
            (!hasPeriods && (row.Filled[^1] == 0 || Next(row).Any(next => next.HasPeriod() && !next.HasAmount())))
            || _looksLeft-- <= 0
        )
        {
            return null;
        }

        List<TextRow> below = [.. Next(row).Where(next => IsSecondPeriodRow(next, row))];
        var header = new Header([.. Above(row, from), row, .. below], context);
        return LayoutBuilder.WithItemsDown(header, Grid.Preview(header.End, PreviewRows), context);
    }

    /// <summary>Labels with one figure each, and nothing above them.</summary>
    private Layout? Headless(TextRow row) =>
        row.Filled is [var label, var value] && row.IsAmount(value) && context.Labels.At(row, label).Item is not null
            ? new(row.Index, row.Width) { [Role.Label] = label, Values = { new(value) } }
            : null;

    private IEnumerable<TextRow> Next(TextRow row) => row.Index + 1 < Grid.RowCount ? [Grid.RowAt(row.Index + 1)] : [];

    // A lone cell at the left edge is a title, not a group of columns.
    private IEnumerable<TextRow> Above(TextRow row, int from) =>
        Enumerable
            .Range(1, 2)
            .TakeWhile(up => row.Index - up >= from)
            .Select(up => Grid.RowAt(row.Index - up))
            .TakeWhile(above =>
                above.Filled.Count > 0
                && !above.HasAmount()
                && (
                    above.Filled[^1] > row.Filled[0]
                    || context.Labels.At(above, above.Filled[0]).Meaning?.IsKey == true
                    || above.Filled[0] > 0 && row[above.Filled[0]].Length == 0
                )
            )
            .Reverse();

    /// <summary>The row under a header belongs to it if it has no figures and leaves the key columns alone.</summary>
    private IEnumerable<TextRow> Below(TextRow row) =>
        Next(row)
            .Where(below =>
                below.Filled.Count > 0
                && !below.HasAmount()
                && row.Filled.All(column =>
                    context.Labels.At(row, column).Meaning?.IsKey != true
                    || below[column].Length == 0
                    || below[column] == row[column]
                    || context.Labels.At(below, column).Meaning?.IsKey == true
                    || context.Labels.At($"{row[column]} {below[column]}", below.Index, column).Meaning is not null
                )
                && below.Filled[^1] > 0
                && (
                    below.HasPeriod()
                        ? below.Filled.Any(column =>
                            DateStyle.IsPeriod(below[column])
                            && (row[column].Length == 0 || row[column] == row[column - 1])
                            && column > 0
                        )
                        : below.Filled.Any(column =>
                            context.Labels.At(below, column).Meaning is not null
                            || !Denomination.Find(below[column]).IsEmpty
                            || row[column].Length == 0
                            || context.Labels.At($"{row[column]} {below[column]}", below.Index, column).Meaning
                                is not null
                        )
                )
            );

    /// <summary>Dates under fiscal years, quarters or companies under years, or units under either.</summary>
    private bool IsSecondPeriodRow(TextRow below, TextRow row)
    {
        var first = row.Filled.FirstOrDefault(column => DateStyle.IsPeriod(row[column]), -1);
        return first > 0
            && !below.HasAmount()
            && below.Filled.Any(column =>
                column >= first && !NumberText.IsBlank(below[column]) && !NumberText.IsDash(below[column])
            )
            && below
                .Filled.Where(column => column < first)
                .All(column =>
                    context.Labels.At(below, column).Role
                        is Role.Period
                            or Role.Label
                            or Role.Company
                            or Role.Name
                            or Role.Quarter
                            or Role.Ignore
                );
    }
}
