using Waspada.Analysis;

namespace Waspada.Reports;

/// <summary>The whole study as one list of blocks, which each format renders in its own way.</summary>
internal sealed class StudyOutput(Comparison comparison, ReportOptions options) : Output
{
    private readonly StudySample _sample = new(comparison.Scores);

    public ScoreTable Scores => comparison.Scores;

    // Whoever is handed a report can use no option.
    internal override IEnumerable<Block> Blocks(Locale locale) =>
        Sections(locale.WithoutOptions)
            .SelectMany((section, i) => section.Blocks.Prepend(new Heading($"{i + 1}. {section.Title}")));

    internal override Document ToDocument(Locale locale)
    {
        var subject = _sample.Companies is [[.., var only]]
            ? only.Name ?? only.Company
            : locale.Companies(_sample.Companies.Count);
        string[] subtitle = [subject, _sample.Years, $"Waspada {Document.Version}"];
        return new(
            options.Title ?? locale["Financial distress analysis", "Analisis financial distress"],
            string.Join(" · ", subtitle.Where(part => part.Length > 0)),
            [.. Blocks(locale)],
            locale
        );
    }

    // The answer first, then the live sheets, and then the other sections as values.
    internal override Book ToBook(Locale locale)
    {
        var (document, prose) = (ToDocument(locale), new BlockSheets(locale));
        var live = new ScoreSheets(comparison.Scores, locale, comparison.HasOutcomes ? comparison.OutcomeOf : null);
        var sections = document.Blocks.Aggregate(new List<List<Block>>(), (parts, block) =>
        {
            if (block is Heading { Level: 1 })
            {
                parts.Add([]);
            }

            parts[^1].Add(block);
            return parts;
        });
        var sheets = sections.ConvertAll(blocks =>
            prose.Lay(
                TerminalText.Truncate(((Heading)blocks[0]).Text, 31),
                blocks == sections[0]
                    ?
                    [
                        new Heading(document.Title),
                        new Paragraph($"{document.Subtitle}. {live.Guide}", IsAside: true),
                        .. blocks,
                    ]
                    : blocks,
                live.Counts.BarFormula
            )
        );
        return new([.. sheets.Take(1), .. live.Sheets, .. sheets.Skip(1), .. prose.ChartData])
        {
            InputSheet = live.InputsName,
            Locale = locale,
        };
    }

    internal override FlatTable ToTable(Locale locale) => Of(comparison.Scores).ToTable(locale);

    internal override object ToJson(Locale locale, Json context) =>
        new Json
        {
            ["version"] = Document.Version,
            ["inputs"] = options.Inputs.Select(input => new Json { ["file"] = input.Key, ["sha256"] = input.Value }),
            ["scores"] = Of(comparison.Scores).ToJson(locale, []),
            ["comparison"] = Of(comparison).ToJson(locale, []),
        }.With(context);

    private IEnumerable<(string Title, List<Block> Blocks)> Sections(Locale locale)
    {
        var results = new ResultSections(_sample, comparison, locale);
        var framing = new FramingSections(_sample, comparison, options, locale);
        return options
            .Sections.Distinct()
            .Order()
            .Select(section =>
                section switch
                {
                    ReportSection.Summary => (
                        locale["Summary", "Ringkasan"],
                        new SummarySection(_sample, comparison, options.Findings, locale).Blocks()
                    ),
                    ReportSection.Data => ("Data", framing.Data()),
                    ReportSection.Method => (locale["Method", "Metode"], framing.Method()),
                    ReportSection.Statistics => (
                        locale["Descriptive statistics", "Statistik deskriptif"],
                        results.Statistics()
                    ),
                    ReportSection.Scores => (locale["Results by model", "Hasil tiap model"], results.Scores()),
                    ReportSection.Companies => (
                        locale["Results by company", "Hasil tiap perusahaan"],
                        results.Companies()
                    ),
                    ReportSection.Comparison => (
                        locale["Comparison of the models", "Perbandingan model"],
                        results.Comparison()
                    ),
                    ReportSection.Limits => (locale["Limits", "Keterbatasan"], framing.Limits()),
                    _ => (locale["References", "Daftar pustaka"], framing.References()),
                }
            )
            .Select(section => (section.Item1, Blocks: section.Item2.ToList()))
            .Where(section => section.Blocks.Count > 0);
    }
}
