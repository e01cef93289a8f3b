namespace Waspada.Analysis;

/// <summary>A model, with its estimator's statistics if it is linear.</summary>
internal sealed record Learned(Model Model, RegressionFit? Regression = null, DiscriminantFit? Discriminant = null);
