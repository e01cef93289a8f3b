namespace Waspada.Reports;

/// <summary>A piece of something for people to read, already in their language. Each medium has a renderer for these.</summary>
internal abstract record Block;

internal sealed record Heading(string Text, int Level = 1) : Block;

/// <param name="Text">The sentences.</param>
/// <param name="IsAside">Whether it is small print: a caveat, a legend or a hint.</param>
internal sealed record Paragraph(string Text, bool IsAside = false) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Terms, each with its text beside it.</summary>
internal sealed record Definitions(IReadOnlyList<(string Term, string Text)> Entries) : Block;
