namespace Waspada.Analysis;

/// <summary>What stands in for real distress where nobody recorded it.</summary>
public enum OutcomeRule
{
    /// <summary>Net income is below zero.</summary>
    Loss,

    /// <summary>Net income is below zero, and was the year before.</summary>
    TwoLosses,

    /// <summary>Equity is below zero.</summary>
    NegativeEquity,

    /// <summary>EBIT is less than the interest expense.</summary>
    InterestCover,

    /// <summary>Every statement counts as distressed.</summary>
    All,
}
