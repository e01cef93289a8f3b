namespace Waspada.Reports;

/// <summary>The catalogue, or everything about one model.</summary>
internal sealed class ModelsOutput(IReadOnlyList<Model> models) : Output
{
    internal override IEnumerable<Block> Blocks(Locale locale) =>
        models is [var only]
            ? Detail(only, locale)
            :
            [
                new Table(
                    [
                        TableColumn.Text("Id"),
                        TableColumn.Text(locale["Zones", "Zona"]),
                        TableColumn.Text(locale["Meant for", "Ditujukan untuk"]),
                    ],
                    [
                        .. models.Select(model =>
                            new TableCell[] { model.Id, locale.Zones(model), locale[model.Population ?? ""] }
                        ),
                    ]
                ),
                new Paragraph(
                    locale[
                        "`waspada models ID` shows one model's formula, inputs and source.",
                        "`waspada models ID` menampilkan rumus, masukan dan sumber sebuah model."
                    ]
                ),
                new Paragraph(locale.Disclaimer(), IsAside: true),
            ];

    internal override FlatTable ToTable(Locale locale) =>
        FlatTable.Of(["id", "name", "purpose", "zones", "needs", "population", "source"], models, (cells, model) =>
            cells
                .Text(model.Id)
                .Text(model.Name)
                .Text(model.Purpose.Id())
                .Text(Locale.English.Zones(model))
                .Text(string.Join(' ', model.Needs().Select(Items.Id)))
                .Text(locale[model.Population ?? ""])
                .Text(model.Source)
        );

    internal override object ToJson(Locale locale, Json context) =>
        models is [var only] ? new WholeModel(only) : models;

    /// <summary>The formula, its ratios, and how the score is read.</summary>
    internal static IEnumerable<(string Term, string Text)> Definition(Model model, Locale locale) =>
        [
            (
                locale["Score", "Skor"],
                model is LinearModel linear
                    ? locale.Formula(linear)
                    : locale[
                        "The sum of many small decision trees over these ratios",
                        "Jumlah dari banyak pohon keputusan kecil atas rasio berikut"
                    ]
            ),
            .. model.Ratios.Select((ratio, i) => (ModelText.Symbol(i), locale[ratio.Name])),
            .. Reading(model, locale),
        ];

    /// <summary>How a score is read: its zones, its probability and its ratings.</summary>
    internal static IEnumerable<(string Term, string Text)> Reading(Model model, Locale locale)
    {
        yield return (
            locale["Zones", "Zona"],
            locale.Zones(model)
                + (
                    model.Zones?.Safe is null
                        ? ""
                        : locale[
                            $"; {locale.Band(model, Zone.Grey)} between",
                            $"; di antaranya {locale.Band(model, Zone.Grey)}"
                        ]
                )
        );
        if (model.Link != Link.None)
        {
            var score = (model.HigherIsWorse ? "" : "-") + locale["score", "skor"];
            yield return (
                locale["Probability", "Probabilitas"],
                model.Link == Link.Probit
                    ? locale[
                        $"P = the standard normal distribution function of {score}",
                        $"P = fungsi distribusi normal baku dari {score}"
                    ]
                    : locale[$"P = the logistic function of {score}", $"P = fungsi logistik dari {score}"]
            );
        }

        if (model.Ratings.Count > 0)
        {
            yield return (
                locale["Ratings", "Peringkat"],
                string.Join(
                    locale[", ", "; "],
                    model.Ratings.Select(rating =>
                        $"{rating.Name}\u00A0{(rating.Floor is { } floor ? locale.Exact(floor, 2) : locale["below", "di bawahnya"])}"
                    )
                )
            );
        }
    }

    /// <summary>Whom the model is for, and where it comes from.</summary>
    internal static IEnumerable<(string Term, string Text)> Provenance(Model model, Locale locale) =>
        new (string Term, Phrase? Text)[]
        {
            (locale["Meant for", "Ditujukan untuk"], model.Population),
            (locale["Remarks", "Catatan"], model.Remarks),
            (locale["Source", "Sumber"], model.Source is { } source ? (Phrase)source : null),
        }
            .Where(entry => entry.Text is not null)
            .Select(entry => (entry.Term, locale[entry.Text!]));

    private static IEnumerable<Block> Detail(Model model, Locale locale) =>
        [
            new Heading(model.Name == model.Id ? model.Id : $"{model.Name} ({model.Id})"),
            new Definitions([
                .. Definition(model, locale),
                (
                    locale["Needs", "Masukan"],
                    Locale.Capital(locale.List(model.Needs().Select(item => Locale.Lower(locale.Name(item)))))
                ),
                .. Provenance(model, locale),
            ]),
            .. model.Purpose == Purpose.Failure
            && locale.ByOption(
                $"For a cut-off of your own, score with --cutoff {model.Id}=VALUE.",
                $"Untuk titik potong sendiri, hitung skor dengan --cutoff {model.Id}=NILAI."
            )
                is { } hint
                ? [new Paragraph(hint, IsAside: true)]
                : Array.Empty<Block>(),
            new Paragraph(locale.Disclaimer(), IsAside: true),
        ];
}
