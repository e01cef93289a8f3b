namespace Waspada;

/// <summary>A change to a statement that keeps its books balanced.</summary>
public enum Lever
{
    /// <summary>Shares are issued for cash.</summary>
    NewEquity,

    /// <summary>Cash is borrowed for the long term.</summary>
    LongTermLoan,

    /// <summary>Current liabilities become long-term debt.</summary>
    Refinance,

    /// <summary>Debt becomes equity, the non-current part first.</summary>
    DebtToEquity,

    /// <summary>Non-current assets are sold for cash at book value, fixed assets first.</summary>
    SellAssets,

    /// <summary>The period's profit is higher, and is kept as cash. Tax is ignored.</summary>
    HigherProfit,
}
