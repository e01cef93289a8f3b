namespace Waspada.Analysis;

/// <summary>What stopped an estimator, and the indexes of the columns to blame in rising order, if any.</summary>
internal sealed record FitFailure(FitProblem Problem, IReadOnlyList<int> Columns);
