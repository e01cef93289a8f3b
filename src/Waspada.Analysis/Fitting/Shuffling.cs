namespace Waspada.Analysis;

internal static class Shuffling
{
    /// <summary>The items in an order that depends on the seed alone (Fisher and Yates).</summary>
    public static T[] Shuffled<T>(this SeededRandom random, IEnumerable<T> items)
    {
        var all = items.ToArray();
        for (var i = all.Length - 1; i > 0; i--)
        {
            var other = random.Next(i + 1);
            (all[i], all[other]) = (all[other], all[i]);
        }

        return all;
    }
}
