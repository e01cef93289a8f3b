namespace Waspada.Reports;

/// <summary>A short analyst's note on one statement: the answer, why, what would change it, and the figures behind it.</summary>
internal sealed class CompanyNote(Statement statement, ScoreTable scores, Func<Model, Peers> peersOf, Locale locale)
{
    /// <summary>A boosted model has dozens of ratios, of which a few matter.</summary>
    private const int MostTerms = 10;

    private readonly Money _money = new(statement, locale);

    public IReadOnlyList<Explanation> Explanations { get; } = Explanation.Of(statement, scores.Models);

    public IEnumerable<Explanation> Scored => Explanations.Where(explanation => explanation.Result is Scored);

    /// <summary>The company's name and ticker, and the period.</summary>
    public string Subject =>
        $"{(statement.Name is { } name && name != statement.Company ? $"{name} ({statement.Company})" : statement.Company)}, {locale.Name(statement.Period)}".TrimEnd(
            ',',
            ' '
        );

    public IEnumerable<Block> Blocks() =>
        [
            new Heading(Subject),
            new Paragraph(Answer()),
            .. Scored.SelectMany(explanation =>
                new Block[] { new Heading(Title(explanation), 2), new Paragraph(Why(explanation)), Terms(explanation) }
            ),
            .. new LeverBlocks([.. Scored], _money, locale).Blocks(level: 2),
            .. Figures(level: 2),
            new Paragraph(locale.Disclaimer(), IsAside: true),
        ];

    /// <summary>Which models say what, and which say nothing.</summary>
    public string Answer()
    {
        var verdicts = Scored
            .Where(explanation => explanation.Zone is not null)
            .GroupBy(explanation => explanation.Zone!.Value)
            .OrderBy(zone => zone.Key)
            .Select(zone =>
                locale[
                    $"in the {locale.Name(zone.Key)} zone under {locale.List(zone.Select(explanation => explanation.Model.Name))}",
                    $"di zona {locale.Name(zone.Key)} menurut {locale.List(zone.Select(explanation => explanation.Model.Name))}"
                ]
            )
            .ToList();
        var gaps = Explanations
            .Where(explanation => explanation.Result is Unscored)
            .GroupBy(explanation => locale.Describe(explanation.Result.Reason!))
            .Select(gap =>
                locale[
                    $"No score under {locale.List(gap.Select(explanation => explanation.Model.Name))}: {gap.Key}.",
                    $"Tidak ada skor {locale.List(gap.Select(explanation => explanation.Model.Name))}: {gap.Key}."
                ]
            );
        return string.Join(
            ' ',
            verdicts.Count == 0
                ? gaps.DefaultIfEmpty(
                    locale["None of these models gives a zone.", "Tidak satu pun model ini memberi zona."]
                )
                : gaps.Prepend($"{statement.Company} {locale["is", "berada"]} {string.Join("; ", verdicts)}.")
        );
    }

    public string Title(Explanation explanation)
    {
        var (scored, cell) = ((Scored)explanation.Result, locale.ScoreCell(explanation.Model, explanation.Score));
        string?[] parts =
        [
            cell.Text,
            cell.Tag,
            scored.Probability is { } probability
                ? $"{locale["probability", "probabilitas"]} {locale.Percent(probability)}"
                : null,
            scored.Rating is { } rating ? $"{locale["rating equivalent", "setara peringkat"]} {rating}" : null,
        ];
        return $"{explanation.Model.Name}: {string.Join(locale[", ", "; "], parts.OfType<string>())}";
    }

    public string Why(Explanation explanation) =>
        string.Join(
            ' ',
            new[]
            {
                Purpose(explanation.Model),
                Distance(explanation),
                Drag(explanation),
                Change(explanation),
            }.OfType<string>()
        );

    public Table Terms(Explanation explanation)
    {
        var (model, before, peers) = (explanation.Model, explanation.YearBefore, peersOf(explanation.Model));
        var shown = explanation.Terms.Index().ToList();
        shown =
            model is LinearModel
                ? shown
                : [.. shown.OrderByDescending(term => Math.Abs(term.Item.Contribution)).Take(MostTerms)];
        var rest = explanation.Terms.Sum(term => term.Contribution) - shown.Sum(term => term.Item.Contribution);
        TableCell[] Total(string title, double value, double? change = null) =>
            [title, "", "", locale.Cell(value, 3), "", change is null ? "" : Signed(change.Value)];
        var table = new Table(
            [
                TableColumn.Text(locale["Ratio", "Rasio"]),
                locale["Value", "Nilai"],
                locale["Weight", "Bobot"],
                locale["Points", "Poin"],
                locale["Peers' points", "Poin rekan"],
                before is null ? "" : $"vs {Locale.Ending(before.Statement.Period)}",
            ],
            [
                .. shown.Select(term =>
                    new TableCell[]
                    {
                        locale[term.Item.Ratio.Name],
                        locale.Cell(
                            term.Item.Value,
                            term.Item.Value is { } value
                            && double.IsInteger(value)
                            && model.Purpose == Waspada.Purpose.Strength
                                ? 0
                                : 4
                        ),
                        term.Item.Weight is { } weight ? locale.Exact(weight) : "",
                        locale.Cell(term.Item.Contribution, 3),
                        locale.Cell(peers.Typical[term.Index], 3),
                        before is null ? "" : Signed(term.Item.Contribution - before.Terms[term.Index].Contribution),
                    }
                ),
                .. shown.Count < explanation.Terms.Count
                    ? [Total(locale["Other ratios", "Rasio lainnya"], rest)]
                    : Array.Empty<TableCell[]>(),
                .. explanation.Intercept != 0
                    ? [Total(locale["Constant", "Konstanta"], explanation.Intercept)]
                    : Array.Empty<TableCell[]>(),
            ]
        )
        {
            Footer = [Total(locale["Score", "Skor"], explanation.Score, explanation.Score - before?.Score)],
        };
        bool[] isShown = [true, true, model is LinearModel, true, peers.Kind != PeerKind.None, before is not null];
        return table.Select([.. Enumerable.Range(0, isShown.Length).Where(column => isShown[column])]);
    }

    public IEnumerable<Block> Figures(int level) =>
        new FigureBlocks(statement, [.. Scored], _money, locale).Blocks(level);

    private TableCell Signed(double change) =>
        locale.Cell(change, 3) is var cell && change >= 0.0005 ? cell with { Text = "+" + cell.Text } : cell;

    private string NameOf(Explanation explanation, int term) =>
        Locale.Lower(locale[explanation.Terms[term].Ratio.Name]);

    private string? Purpose(Model model) =>
        model.Purpose switch
        {
            Waspada.Purpose.Strength => locale[
                "This screens for strength and does not predict failure.",
                "Skor ini menyaring kekuatan, bukan memprediksi kegagalan."
            ],
            Waspada.Purpose.Manipulation => locale[
                "This screens for manipulated earnings and does not predict failure.",
                "Skor ini menyaring manipulasi laba, bukan memprediksi kegagalan."
            ],
            _ when model.Zones is null => locale[
                "The model has no cut-off; a higher score is ",
                "Model ini tanpa titik potong; makin tinggi skor makin "
            ] + (model.HigherIsWorse ? locale["worse.", "buruk."] : locale["safer.", "aman."]),
            _ => null,
        };

    private string? Distance(Explanation explanation)
    {
        var edges = explanation.Distances.Where(_ => explanation.Model.Purpose != Waspada.Purpose.Strength).ToList();
        var parts = edges
            .Select(edge =>
            {
                var (size, cutoff) = (
                    locale.Number(Math.Abs(edge.Distance), Math.Abs(edge.Distance) < 0.005 ? 4 : 2),
                    locale.Cutoff(Math.Round(edge.Cutoff, 3))
                );
                var side = explanation.Score > edge.Cutoff ? locale["above", "di atas"] : locale["below", "di bawah"];
                var name =
                    edges.Count == 1
                        ? locale["the cut-off", "titik potong"]
                        : locale[$"the {locale.Name(edge.Zone)} cut-off", $"batas {locale.Name(edge.Zone)}"];
                return $"{size} {side} {name} ({cutoff})";
            })
            .ToList();
        return parts.Count == 0 ? null : $"{locale["The score is", "Skornya"]} {locale.List(parts)}.";
    }

    private string? Drag(Explanation explanation)
    {
        var peers = peersOf(explanation.Model);
        if (
            explanation.Terms.Count < 2
            || explanation.Model.Purpose != Waspada.Purpose.Failure
            || peers.HoldsBack(explanation) is not var (term, shortfall)
        )
        {
            return null;
        }

        var (name, points) = (NameOf(explanation, term), locale.Number(shortfall, 2));
        var lead =
            explanation.Zone == Zone.Safe
                ? locale[$"Its weakest term is {name}", $"Unsur terlemahnya adalah {name}"]
                : locale[$"What holds it back most is {name}", $"Yang paling menekannya adalah {name}"];
        return lead
            + peers.Kind switch
            {
                PeerKind.Safe when peers.Count == 1 => locale[
                    $", {points} points worse than the sample's only safe statement.",
                    $", {points} poin lebih buruk daripada satu-satunya laporan yang aman dalam sampel."
                ],
                PeerKind.Safe => locale[
                    $", {points} points worse than the median of the sample's {locale.Count(peers.Count, "safe statement", "")}.",
                    $", {points} poin lebih buruk daripada median {locale.Statements(peers.Count)} yang aman dalam sampel."
                ],
                PeerKind.Best when !explanation.Model.GivesZones => locale[
                    $", {points} points worse than the sample's best quarter.",
                    $", {points} poin lebih buruk daripada seperempat sampel terbaik."
                ],
                PeerKind.Best => locale[
                    $", {points} points worse than the sample's best quarter, which stands in because no statement is safe.",
                    $", {points} poin lebih buruk daripada seperempat sampel terbaik, yang dipakai karena tidak ada laporan yang aman."
                ],
                _ => locale[
                    ", judged by its own points, since there is no other statement to compare with.",
                    ", dinilai dari poinnya sendiri, karena tidak ada laporan lain sebagai pembanding."
                ],
            };
    }

    private string? Change(Explanation explanation)
    {
        if (explanation.YearBefore is not { } before)
        {
            return null;
        }

        var change = explanation.Score - before.Score;
        var (year, from) = (locale.Name(before.Statement.Period), locale.Score(explanation.Model, before.Score));
        if (Math.Abs(change) < 0.005)
        {
            return locale[$"It has hardly moved since {year}.", $"Skornya hampir tidak berubah sejak {year}."];
        }

        var driver = Enumerable
            .Range(0, explanation.Terms.Count)
            .MaxBy(i => (explanation.Terms[i].Contribution - before.Terms[i].Contribution) * Math.Sign(change));
        var moved =
            change * explanation.Model.TowardsSafety > 0
                ? locale["improved", "membaik"]
                : locale["worsened", "memburuk"];
        var cause =
            explanation.Terms.Count < 2 || explanation.Model.Purpose == Waspada.Purpose.Strength
                ? ""
                : locale[
                    $", mostly through {NameOf(explanation, driver)}",
                    $", terutama karena {NameOf(explanation, driver)}"
                ];
        return locale[
            $"It has {moved} from {from} in {year}{cause}.",
            $"Skornya {moved} dari {from} pada {year}{cause}."
        ];
    }
}
