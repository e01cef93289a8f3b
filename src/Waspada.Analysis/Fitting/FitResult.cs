namespace Waspada.Analysis;

/// <summary>What came of a fit: a <see cref="FittedModel"/> or <see cref="NoFit"/>.</summary>
public abstract class FitResult
{
    private protected FitResult(IReadOnlyList<FitWarning> warnings) => Warnings = warnings;

    /// <summary>Reasons to doubt the data or the result.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; }
}
