namespace Waspada.Import;

/// <summary>Reads every table in a file's grids, whatever format they came from.</summary>
internal static class TableReader
{
    public static void Read(IEnumerable<Grid> grids, Place file, Harvest harvest)
    {
        var (before, hasHeader, skipped) = (harvest.Tables.Count, false, new List<Grid>());
        foreach (var grid in grids.Where(grid => grid.RowCount > 0))
        {
            var tables = harvest.Tables.Count;
            hasHeader |= Read(grid, harvest);
            if (harvest.Tables.Count == tables)
            {
                skipped.Add(grid);
            }
        }

        // A sheet of instructions is no loss, but one of figures may be.
        var withFigures = skipped.FindAll(grid => grid.Preview(0, 50).Exists(RowShapes.HasAmount));
        if (harvest.Tables.Count > before)
        {
            harvest.Findings.AddRange(
                withFigures.Select(grid => new Finding(FindingCode.SheetSkipped, Severity.Note, grid.Place))
            );
            return;
        }

        var labels = withFigures.Concat(skipped).Select(FirstLabels).FirstOrDefault();
        throw new RefusalException(
            labels is null ? new(FindingCode.FileEmpty, Severity.Error, file)
            : hasHeader ? new(FindingCode.NoRows, Severity.Error, file)
            : new(FindingCode.NoTable, Severity.Error, skipped.Count == 1 ? skipped[0].Place : file)
            {
                ["labels"] = labels,
            }
        );
    }

    /// <summary>Returns whether the grid has a header, with or without rows under it.</summary>
    private static bool Read(Grid grid, Harvest harvest)
    {
        var (before, context, row) = (harvest.Tables.Count, new TableContext(grid, harvest), 0);
        var finder = new HeaderFinder(context);
        var settings = harvest.Options is { Unit: null, Currency: null } ? null : new UnusedSettings(context);
        while (finder.Find(row) is { } layout)
        {
            context.Numbers ??= layout.Values.Count > 0 ? new(grid, layout, harvest.Options.DecimalMark) : null;
            row = new TableBody(layout, context).Read();
            settings?.Observe(layout, row);
        }

        if (harvest.Tables.Count > before)
        {
            context.Labels.ReportVague();
            settings?.Report(harvest.Tables.Skip(before));
            harvest.Report(context.Numbers?.Doubt);
            harvest.Readings.Add(context.Describe());
        }

        return row > 0;
    }

    /// <summary>What looks most like a header, so that the error can show what was not understood.</summary>
    private static List<string> FirstLabels(Grid grid) =>
        Enumerable
            .Range(0, Math.Min(grid.RowCount, 20))
            .Select(grid.RowAt)
            .Select(row =>
                row.Filled.Where(column => !NumberText.IsNumber(row[column]))
                    .Select(column => row[column])
                    .Take(100)
                    .ToList()
            )
            .MaxBy(labels => labels.Count)!;
}
