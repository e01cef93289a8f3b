namespace Waspada.Analysis;

/// <summary>What raising an alarm for every score above <paramref name="Threshold"/> achieves.</summary>
internal sealed record RocCutOff(double Threshold, double Sensitivity, double Specificity);
