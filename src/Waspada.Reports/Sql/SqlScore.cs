using static Waspada.Reports.SqlText;

namespace Waspada.Reports;

/// <summary>A model's score from the columns of its ratios, of which a null is one that the table cannot give.</summary>
internal static class SqlScore
{
    /// <summary>Engines limit the depth of an expression, and a sum is as deep as it is long.</summary>
    private const int LongestSum = 50;

    public static string Of(LinearModel model, IReadOnlyList<string?> columns) =>
        Number(model.Intercept)
        + string.Concat(
            model.Terms.Zip(columns, (term, column) =>
                $"\n  {(term.Weight < 0 ? '-' : '+')} {Number(Math.Abs(term.Weight))} * {column}"
            )
        );

    public static string Of(BoostedModel model, IReadOnlyList<string?> columns)
    {
        var required = columns.Where((_, i) => model.Required.Contains(model.Ratios[i]));
        var sum = Sum([Number(model.Forest.Intercept), .. model.Forest.Trees.Select(tree => Write(tree, columns))]);
        return $"CASE WHEN {string.Join(" AND ", required.Select(column => $"{column} IS NOT NULL"))} THEN\n{Indent(sum)}\nEND";
    }

    private static string Sum(string[] terms) =>
        terms.Length <= LongestSum
            ? string.Join("\n+ ", terms)
            : Sum([.. terms.Chunk(LongestSum).Select(part => $"(\n{Indent(Sum(part))}\n)")]);

    /// <summary>One flat CASE, however deep the tree. The cast keeps engines from adding the leaves as decimals.</summary>
    private static string Write(Tree tree, IReadOnlyList<string?> columns)
    {
        var leaves = Leaves(tree, [], columns).ToList();
        var branches = leaves
            .SkipLast(1)
            .Select(leaf => $"WHEN {string.Join(" AND ", leaf.Tests)} THEN {Number(leaf.Value)}");
        var last = Cast(Number(leaves[^1].Value));
        return leaves.Count == 1 ? last : Case([.. branches, $"ELSE {last}"]);
    }

    // Each test asks for the way that a missing ratio does not take. The other way needs no test: it comes later.
    private static IEnumerable<(string[] Tests, double Value)> Leaves(
        Tree tree,
        string[] tests,
        IReadOnlyList<string?> columns
    )
    {
        if (tree.Split is not { } split)
        {
            return [(tests, tree.Value)];
        }

        var (sign, tested, other) = split.MissingGoesHigh
            ? ("<=", split.Low, split.High)
            : (">", split.High, split.Low);
        var rest = Leaves(other, tests, columns);
        return columns[split.Ratio] is { } column
            ? Leaves(tested, [.. tests, $"{column} {sign} {Number(split.Threshold)}"], columns).Concat(rest)
            : rest;
    }
}
