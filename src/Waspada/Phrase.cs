namespace Waspada;

/// <summary>The same words in both of Waspada's languages.</summary>
internal sealed record Phrase(string English, string Indonesian)
{
    /// <summary>For names and for users' own text, which are not translated.</summary>
    public static implicit operator Phrase(string text) => new(text, text);
}
