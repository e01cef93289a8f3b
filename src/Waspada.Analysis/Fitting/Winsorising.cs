namespace Waspada.Analysis;

/// <summary>Pulls each ratio's extreme values in, as SciPy's <c>mstats.winsorize</c>.</summary>
internal static class Winsorising
{
    /// <summary>The same rows with bounded ratios, so that a model made from them applies the bounds to any statement.</summary>
    public static FitSample Apply(FitSample sample, double share)
    {
        if (share == 0)
        {
            return sample;
        }

        var pulledIn = (int)(share * sample.Count);
        var ratios = sample
            .Ratios.Zip(sample.Columns, (ratio, column) =>
            {
                var sorted = column.Order().ToArray();
                return new Bounded(ratio, sorted[pulledIn], sorted[^(pulledIn + 1)]).ToRatio();
            })
            .ToList();
        return sample with
        {
            Ratios = ratios,
            Columns = [.. ratios.Select(ratio => FitSample.Evaluate(ratio.Formula, sample.Statements))],
        };
    }
}
