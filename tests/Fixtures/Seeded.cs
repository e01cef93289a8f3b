using CsCheck;

namespace Waspada.Fixtures;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int cases = 200)
    {
        var random = new PCG(1, 1968);
        for (var i = 0; i < cases; i++)
        {
            property(generator.Generate(random, null, out _));
        }
    }

    public static Gen<T> Among<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);
}
