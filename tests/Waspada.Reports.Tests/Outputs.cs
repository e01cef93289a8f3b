using Waspada.Analysis;
using Waspada.Import;

namespace Waspada.Reports.Tests;

/// <summary>The samples as results, and results as files.</summary>
internal static class Outputs
{
    public static Panel Sample(string name) => StatementReader.Read(Repository.File($"samples/{name}.csv")).Panel;

    public static Output Report(Panel panel, IEnumerable<Model> models = null) =>
        Output.Report(Comparison.Of(ScoreTable.Of(panel, models)), new() { Findings = Checks.Run(panel) });

    public static byte[] As(this Output output, OutputFormat format, Language language = Language.English)
    {
        using var stream = new MemoryStream();
        output.Write(stream, format, new() { Language = language });
        return stream.ToArray();
    }

    public static ImportResult ReadBack(byte[] workbook) =>
        StatementReader.Read([new InputFile("book.xlsx", workbook)], new(), TestContext.Current.CancellationToken);
}
