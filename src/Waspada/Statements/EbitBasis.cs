namespace Waspada;

/// <summary>What stands for earnings before interest and tax.</summary>
public enum EbitBasis
{
    /// <summary>EBIT as reported; else pre-tax income plus interest; else operating income; else pre-tax income.</summary>
    Reported,

    /// <summary>Operating income, and nothing else.</summary>
    OperatingIncome,
}
