namespace Waspada.Reports;

/// <summary>The sentences for one kind of finding. A name in braces stands for that argument.</summary>
internal sealed record Message(Phrase Problem, Phrase Remedy)
{
    public Message(string problem, string remedy, string masalah, string saran)
        : this(new Phrase(problem, masalah), new Phrase(remedy, saran)) { }

    public static Message Of(FindingCode code) =>
        ScoreMessages.Of(code)
        ?? CheckMessages.Of(code)
        ?? AnalysisMessages.Of(code)
        ?? TableMessages.Of(code)
        ?? FileMessages.Of(code)
        ?? throw new ArgumentOutOfRangeException(nameof(code));
}
