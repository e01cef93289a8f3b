namespace Waspada.Reports;

/// <summary>How a result is written.</summary>
public sealed record OutputOptions
{
    /// <summary>The language of everything but ids, codes and column names.</summary>
    public Language Language { get; init; }

    /// <summary>The columns that a table may take.</summary>
    public int Width { get; init; } = 80;

    /// <summary>Whether a table has a terminal's colours.</summary>
    public bool Colour { get; init; }

    /// <summary>Findings for JSON to carry beside the result.</summary>
    public IReadOnlyList<FindingGroup> Findings { get; init; } = [];

    /// <summary>How tables were read, for JSON to carry beside the result.</summary>
    public IReadOnlyList<TableReading> Readings { get; init; } = [];
}
