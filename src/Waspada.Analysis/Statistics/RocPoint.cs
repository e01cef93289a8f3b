namespace Waspada.Analysis;

/// <summary>A point on a ROC curve: one minus specificity, and sensitivity.</summary>
internal readonly record struct RocPoint(double FalsePositiveRate, double TruePositiveRate);
