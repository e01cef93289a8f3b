namespace Waspada;

/// <summary>How many statements a model scored, and how many it put in each zone.</summary>
public sealed class ZoneCounts
{
    private readonly int[] _zones = new int[3];

    private ZoneCounts() { }

    /// <summary>The statements that have a score, with or without a zone.</summary>
    public int Scored { get; private set; }

    /// <summary>The statements that have no score.</summary>
    public int Unscored { get; private set; }

    /// <summary>The statements in a zone.</summary>
    public int this[Zone zone] => _zones[(int)zone];

    internal static ZoneCounts Of(Model model, IEnumerable<double> scores)
    {
        var counts = new ZoneCounts();
        foreach (var score in scores)
        {
            if (double.IsNaN(score))
            {
                counts.Unscored++;
                continue;
            }

            counts.Scored++;
            if (model.ZoneOf(score) is { } zone)
            {
                counts._zones[(int)zone]++;
            }
        }

        return counts;
    }
}
