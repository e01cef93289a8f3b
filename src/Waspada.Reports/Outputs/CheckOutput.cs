namespace Waspada.Reports;

/// <param name="findings">What to list.</param>
/// <param name="statements">How many statements were checked, if the list is to end by saying so.</param>
internal sealed class CheckOutput(IReadOnlyList<FindingGroup> findings, int? statements) : Output
{
    private const int MostOfAKind = 25;
    private const int MostNotes = 5;

    internal override IEnumerable<Block> Blocks(Locale locale)
    {
        foreach (var group in findings)
        {
            var shown = group.Take(group.Severity == Severity.Note ? MostNotes : MostOfAKind).ToList();
            var remedies = shown.Select(locale.Remedy).Distinct().ToList();
            var files = shown.Select(finding => finding.Place?.File).Distinct().ToList();
            var isOneFile = files is [not null] && shown.TrueForAll(finding => finding.Company is not null);
            yield return new Heading(
                $"{Locale.Capital(locale.Name(group.Severity))}: {group.Code} ({locale.Number(group.Count)})",
                2
            );
            yield return new Bullets([
                .. shown.Select(finding =>
                    FindingDigest.Lead(finding, locale, withFile: !isOneFile)
                    + (remedies.Count == 1 ? locale.Problem(finding) : locale.Describe(finding))
                ),
                .. group.Count > shown.Count
                    ?
                    [
                        locale[
                            $"{locale.Number(group.Count - shown.Count)} more.",
                            $"{locale.Number(group.Count - shown.Count)} lagi."
                        ] + locale.ByOption(" --format csv lists them all.", " --format csv memuat semuanya."),
                    ]
                    : Array.Empty<string>(),
            ]);

            (string, string?)[] footer =
            [
                (locale["File", "Berkas"], isOneFile ? files[0] : null),
                (locale["What to do", "Saran"], remedies is [{ Length: > 0 } remedy] ? remedy : null),
            ];
            if (
                footer.Where(entry => entry.Item2 is not null).Select(entry => (entry.Item1, entry.Item2!)).ToList() is
                { Count: > 0 } entries
            )
            {
                yield return new Definitions(entries);
            }
        }

        yield return new Paragraph(Summary(locale));
    }

    internal override FlatTable ToTable(Locale locale)
    {
        var all = FindingGroup.Concatenate(findings);
        return FlatTable.Of(["company", "period", "severity", "code", "message", "source"], all, (cells, finding) =>
            cells
                .Text(finding.Company)
                .Period(finding.Period ?? default)
                .Text(finding.Severity.Id())
                .Text(finding.Code)
                .Text(locale.Describe(finding))
                .Text(finding.Place?.ToString())
        );
    }

    internal override object ToJson(Locale locale, Json context) =>
        new Json
        {
            ["statements"] = statements,
            ["findings"] = findings.SelectMany(group => group).Select(finding => Json.Of(finding, locale)),
        }.With(Json.Of(context.Where(property => property.Name != "findings")));

    private string Summary(Locale locale)
    {
        int Count(Severity severity) => findings.Where(group => group.Severity == severity).Sum(group => group.Count);
        var found =
            findings.Count == 0
                ? locale["nothing looks wrong", "tidak ada yang tampak salah"]
                : locale.List([
                    locale.Count(Count(Severity.Error), "error", "galat"),
                    locale.Count(Count(Severity.Warning), "warning", "peringatan"),
                    locale.Count(Count(Severity.Note), "note", "catatan"),
                ]);
        return statements is { } count
            ? locale[$"Checked {locale.Statements(count)}: {found}.", $"{locale.Statements(count)} diperiksa: {found}."]
            : Locale.Capital(found) + ".";
    }
}
