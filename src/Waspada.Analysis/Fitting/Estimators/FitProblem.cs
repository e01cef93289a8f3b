namespace Waspada.Analysis;

/// <summary>Why no model could be fitted. Where ratios are to blame, the result names them.</summary>
public enum FitProblem
{
    /// <summary>There are not more statements than coefficients, or too few of an outcome to grow trees on.</summary>
    TooFewStatements,

    /// <summary>Every statement failed, or none did.</summary>
    OneOutcome,

    /// <summary>Each ratio named holds one value throughout.</summary>
    ConstantRatios,

    /// <summary>Each ratio named holds values too large, too small or too far apart to compute with.</summary>
    ExtremeValues,

    /// <summary>The last ratio named is a weighted sum of the others named and a constant.</summary>
    CollinearRatios,

    /// <summary>
    /// The outcomes do not overlap, so the best coefficients are infinite. Each ratio named does this alone; none is
    /// named where it takes a combination.
    /// </summary>
    Separation,

    /// <summary>Both outcomes have the same mean in every ratio, so no discriminant function exists.</summary>
    EqualMeans,

    /// <summary>The search for the likeliest coefficients did not settle.</summary>
    NoConvergence,

    /// <summary>No statement has an outcome.</summary>
    NoOutcomes,

    /// <summary>No statement with an outcome has the ratios named; none is named where the data feeds no ratio.</summary>
    MissingRatios,
}
