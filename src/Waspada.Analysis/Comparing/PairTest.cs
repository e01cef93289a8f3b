namespace Waspada.Analysis;

/// <summary>A test of two models, with its p-value after Holm's correction across all the pairs.</summary>
internal sealed record PairTest(Model First, Model Second, Computed<TestResult> Result, double? AdjustedP)
{
    public bool IsSignificant => AdjustedP < TestResult.Level;

    /// <summary>Tests every two of the models, which <paramref name="test"/> is given by position.</summary>
    public static IReadOnlyList<PairTest> Among(IReadOnlyList<Model> models, Func<int, int, Computed<TestResult>> test)
    {
        var pairs = Selection.Pairs(models.Count).ToArray();
        var results = new Computed<TestResult>[pairs.Length];
        Blocks.InParallel(pairs.Length, i => results[i] = test(pairs[i].First, pairs[i].Second));
        var adjusted = new Queue<double>(
            Holm.Adjust([.. results.Select(result => result.Value?.PValue).OfType<double>()])
        );
        return
        [
            .. pairs.Zip(results, (pair, result) =>
                new PairTest(
                    models[pair.First],
                    models[pair.Second],
                    result,
                    result.Value is null ? null : adjusted.Dequeue()
                )
            ),
        ];
    }
}
