namespace Waspada;

/// <summary>Looks for figures that cannot be right, allowing for their rounding. A check never changes a figure.</summary>
public static class Checks
{
    /// <summary>What looks wrong in the statements, the most severe first.</summary>
    public static IReadOnlyList<FindingGroup> Run(Panel panel)
    {
        var whole = panel.Whole();
        Check[] checks =
        [
            .. BalanceChecks.All(),
            .. PartChecks.All(),
            .. WrongLineChecks.All(whole),
            .. RatioChecks.All(whole),
            .. ScaleChecks.All(whole),
            .. YearChecks.All(),
        ];

        // A check that reads a column which the panel lacks costs nothing.
        return FindingGroup.Fold(
            checks
                .Where(check => Array.TrueForAll(check.Reads, item => panel.Ledger.Table.ColumnOf(item) is not null))
                .SelectMany(check => FindingGroup.Of(whole.Search(check.Fails), check.Describe))
        );
    }
}
