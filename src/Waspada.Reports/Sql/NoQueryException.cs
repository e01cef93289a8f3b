namespace Waspada.Reports;

/// <summary>Why a model cannot be written as a query, in both languages.</summary>
internal sealed class NoQueryException(Phrase reason) : NotSupportedException(reason.English)
{
    public Phrase Reason => reason;
}
