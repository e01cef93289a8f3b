namespace Waspada;

/// <summary>Builds a model from a model file, refusing whatever it would have to guess.</summary>
internal static class ModelFileReader
{
    private const int MostTerms = 100;
    private const string TermExample = """{ "weight": 1.2, "numerator": "ebit", "denominator": "total_assets" }""";
    private const string ZonesExample = """{ "distress": { "below": 1.1 }, "safe": { "above": 2.6 } }""";

    public static Model Read(ModelNode root)
    {
        // First, so that a newer file is not blamed for properties that this version does not know.
        if (root["version"].Number("1") is var version and not ModelFile.Version)
        {
            throw new RefusalException(
                new(FindingCode.ModelFileVersion, Severity.Error, root.Place)
                {
                    ["version"] = version,
                    ["supported"] = ModelFile.Version,
                }
            );
        }

        root.Object(
            "{ }",
            "format",
            "version",
            "id",
            "name",
            "population",
            "source",
            "purpose",
            "intercept",
            "terms",
            "higher_is_worse",
            "probability",
            "zones",
            "ratings"
        );
        if (root["format"].Exists)
        {
            root["format"].OneOf([ModelFile.Format], format => format);
        }

        var id = ReadId(root["id"]);
        var link = root["probability"].Exists
            ? root["probability"].OneOf([Link.Logit, Link.Probit], kind => kind.Id())
            : Link.None;
        var (zones, higherIsWorse) = ReadZones(root["zones"], root["higher_is_worse"].OptionalFlag(), link);
        var terms = root["terms"].List($"[ {TermExample} ]") is { Count: <= MostTerms } list
            ? list.Select(ReadTerm)
            : throw root["terms"].Expected($"[ {TermExample} ]");
        return new LinearModel(id, root["intercept"].Exists ? root["intercept"].Number("0") : 0, terms)
        {
            Name = root["name"].OptionalText() is { Length: > 0 } name ? name : id,
            Population = root["population"].OptionalText() is { } population ? (Phrase)population : null,
            Source = root["source"].OptionalText(),
            Purpose = root["purpose"].Exists
                ? root["purpose"].OneOf(Enum.GetValues<Purpose>(), kind => kind.Id())
                : Purpose.Failure,
            HigherIsWorse = higherIsWorse,
            Link = link,
            Zones = zones,
            Ratings = root["ratings"].Exists ? ReadRatings(root["ratings"]) : [],
        };
    }

    // An id becomes a column name and an option's value, so it stays plain.
    private static string ReadId(ModelNode node) =>
        node.Text("\"my-model\"") is { Length: > 0 and <= 64 } id
        && char.IsAsciiLetterOrDigit(id[0])
        && id != "all"
        && id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.')
            ? id
            : throw node.Expected("\"my-model\"");

    private static Term ReadTerm(ModelNode node)
    {
        node.Object(TermExample, "weight", "numerator", "denominator", "ratio");
        var ratio =
            !node["ratio"].Exists
                ? Ratio.Of(node["numerator"].OneOf(Items.All, Items.Id), node["denominator"].OneOf(Items.All, Items.Id))
            : node["numerator"].Exists || node["denominator"].Exists ? throw node.Expected(TermExample)
            : node["ratio"].OneOf(FinancialRatios.All, known => known.Id);
        return new(node["weight"].Number("1.2"), ratio);
    }

    private static (Zones? Zones, bool HigherIsWorse) ReadZones(ModelNode node, bool? higherIsWorse, Link link)
    {
        if (!node.Exists)
        {
            return (null, higherIsWorse ?? link != Link.None);
        }

        node.Object(ZonesExample, "on", "distress", "safe");
        var onProbability =
            node["on"].Exists && node["on"].OneOf(["score", "probability"], scale => scale) == "probability";
        var (distress, isAbove) = ReadEdge(node["distress"]);
        var sound = onProbability
            ? link != Link.None && isAbove && distress.Value is > 0 and < 1
            : isAbove == (higherIsWorse ?? isAbove);

        Cutoff? safe = null;
        if (node["safe"].Exists)
        {
            var (edge, safeIsAbove) = ReadEdge(node["safe"]);
            var greyWidth = (edge.Value - distress.Value) * (isAbove ? -1 : 1);
            sound &=
                safeIsAbove != isAbove
                && (greyWidth > 0 || (greyWidth == 0 && !(edge.Inclusive && distress.Inclusive)))
                && (!onProbability || edge.Value > 0);
            safe = greyWidth == 0 && edge.Inclusive != distress.Inclusive ? null : edge;
        }

        return sound
            ? (new(distress, safe, onProbability), higherIsWorse ?? isAbove)
            : throw new RefusalException(
                new(FindingCode.ModelFileZones, Severity.Error, node.Place) { ["example"] = ZonesExample }
            );
    }

    private static (Cutoff Edge, bool IsAbove) ReadEdge(ModelNode node)
    {
        const string Example = """{ "below": 1.1 }""";
        string[] words = ["below", "at_most", "above", "at_least"];
        node.Object(Example, words);
        return words.Where(word => node[word].Exists).ToList() is [var only]
            ? (new(node[only].Number("1.1"), Inclusive: only is "at_most" or "at_least"), only is "above" or "at_least")
            : throw node.Expected(Example);
    }

    private static List<Rating> ReadRatings(ModelNode node)
    {
        const string Example = """[ { "rating": "A", "from": 6 }, { "rating": "B", "from": 4 }, { "rating": "C" } ]""";
        var ratings = node.List(Example)
            .Select(entry => entry.Object(Example, "rating", "from"))
            .Select(entry => new Rating(
                entry["rating"].Text("\"A\""),
                entry["from"].Exists ? entry["from"].Number("6") : null
            ))
            .ToList();
        return
            ratings[^1].Floor is null
            && ratings.Zip(ratings.Skip(1)).All(pair => pair.First.Floor > (pair.Second.Floor ?? double.MinValue))
            ? ratings
            : throw node.Expected(Example);
    }
}
