namespace Waspada;

/// <summary>How much a finding matters, from least to most.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing is wrong.</summary>
    Note,

    /// <summary>A figure or a result may be wrong.</summary>
    Warning,

    /// <summary>Something could not be read.</summary>
    Error,
}
