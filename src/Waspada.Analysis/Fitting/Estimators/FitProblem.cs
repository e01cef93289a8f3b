namespace Waspada.Analysis;

/// <summary>Why no model could be fitted. Where ratios are to blame, the result names them.</summary>
public enum FitProblem
{
    /// <summary>There are not more rows than coefficients, or too few of an outcome to grow trees on.</summary>
    TooFewRows,

    /// <summary>Every row failed, or none did.</summary>
    OneOutcome,

    /// <summary>Each column named holds one value throughout.</summary>
    ConstantColumns,

    /// <summary>Each column named holds values too large, too small or too far apart to compute with.</summary>
    ExtremeValues,

    /// <summary>The last column named is a weighted sum of the others named and a constant.</summary>
    CollinearColumns,

    /// <summary>
    /// The outcomes do not overlap, so the best coefficients are infinite. Each column named does this alone; none is
    /// named where it takes a combination.
    /// </summary>
    Separation,

    /// <summary>Both outcomes have the same mean in every column, so no discriminant function exists.</summary>
    EqualMeans,

    /// <summary>The search for the likeliest coefficients did not settle.</summary>
    NoConvergence,

    /// <summary>No statement has an outcome.</summary>
    NoOutcomes,

    /// <summary>No statement with an outcome has the columns named; none is named where the data feeds no ratio.</summary>
    MissingRatios,
}
