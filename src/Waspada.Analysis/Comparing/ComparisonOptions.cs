namespace Waspada.Analysis;

/// <summary>What a comparison does beyond the usual.</summary>
public sealed record ComparisonOptions
{
    /// <summary>How often whole companies are resampled for a second AUC interval: zero for none, else two or more.</summary>
    public int Resamples { get; init; }

    /// <summary>The same seed and statements give the same resamples.</summary>
    public int Seed { get; init; } = 1;
}
