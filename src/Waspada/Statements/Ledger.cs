namespace Waspada;

/// <summary>A finished table with what formulas need to read it: earlier years, kinds of business and conventions.</summary>
internal sealed class Ledger(StatementTable table, History history, EbitBasis ebitBasis = EbitBasis.Reported)
{
    private Business[]? _businesses;

    public StatementTable Table => table;

    public History History => history;

    public EbitBasis EbitBasis => ebitBasis;

    public bool HasUnreadable { get; } = Array.Exists(Items.All, item => table.ColumnOf(item)?.HasUnreadable == true);

    public Business BusinessOf(int row) => (_businesses ??= Businesses.Classify(table))[row];

    /// <summary>The row a year earlier, if its amounts are in the same currency; else -1.</summary>
    public int PriorOf(int row) =>
        history.Shifted(row, -1) is var prior and >= 0 && ShareCurrency(row, prior) ? prior : -1;

    /// <summary>False only where both rows name a currency and the two differ.</summary>
    public bool ShareCurrency(int a, int b) =>
        (table.Currency.CodeOf(a), table.Currency.CodeOf(b)) is var (first, second)
        && (first == second || first == 0 || second == 0);
}
