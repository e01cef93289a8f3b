namespace Waspada;

/// <summary>The column names and kinds of the items.</summary>
public static class Items
{
    internal const int Count = (int)Item.CurrentRatio + 1;

    internal static readonly Item[] All = Enum.GetValues<Item>();

    private static readonly string[] ColumnNames = Array.ConvertAll(Enum.GetNames<Item>(), name => Ids.From(name, '_'));

    /// <summary>The item's column name, such as <c>total_assets</c>.</summary>
    public static string Id(this Item item) => ColumnNames[(int)item];

    /// <summary>The item with this column name, or null.</summary>
    public static Item? Find(string id) => Array.IndexOf(ColumnNames, id) is var index and >= 0 ? (Item)index : null;

    internal static bool IsBalance(this Item item) => item <= Item.WorkingCapital;

    internal static bool IsFlow(this Item item) => item is >= Item.Sales and <= Item.OperatingCashFlow;

    internal static bool IsMarket(this Item item) => item is >= Item.MarketValueOfEquity and <= Item.UsdRate;

    internal static bool IsRatio(this Item item) => item >= Item.WorkingCapitalToAssets;

    /// <summary>Whether a table's unit ("in millions") applies to it.</summary>
    internal static bool IsAmount(this Item item) => item <= Item.MarketValueOfEquity;

    /// <summary>Statements print these with either sign, so formulas take their size.</summary>
    internal static bool IsExpense(this Item item) =>
        item is Item.CostOfSales or Item.SellingGeneralAdmin or Item.Depreciation or Item.InterestExpense;

    /// <summary>Whether it grows with the length of the period: a flow, or a ratio of a flow to a balance.</summary>
    internal static bool Accrues(this Item item) =>
        item.IsFlow()
        || item
            is Item.EbitToAssets
                or Item.SalesToAssets
                or Item.NetIncomeToAssets
                or Item.PretaxIncomeToCurrentLiabilities;
}
