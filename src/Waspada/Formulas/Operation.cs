using System.Numerics;
using System.Runtime.InteropServices;

namespace Waspada;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Above,
}

/// <summary>Arithmetic on two formulas. It has no value where either has none, or where it divides by zero.</summary>
internal sealed record Operation(Operator Operator, Formula Left, Formula Right) : Formula
{
    /// <summary>1/10 and 3/30 are the same ratio, whatever the last bit says.</summary>
    public const double Tolerance = 1e-14;

    public override IEnumerable<Formula> Operands => [Left, Right];

    public override void Evaluate(Ledger ledger, int start, Span<double> into)
    {
        Span<double> right = stackalloc double[into.Length];
        Left.Evaluate(ledger, start, into);
        Right.Evaluate(ledger, start, right);

        var vectors = MemoryMarshal.Cast<double, Vector<double>>(into);
        var rightVectors = MemoryMarshal.Cast<double, Vector<double>>(right);
        for (var i = 0; i < vectors.Length; i++)
        {
            vectors[i] = Apply(vectors[i], rightVectors[i]);
        }

        for (var i = vectors.Length * Vector<double>.Count; i < into.Length; i++)
        {
            into[i] = Apply(new(into[i]), new(right[i]))[0];
        }
    }

    private Vector<double> Apply(Vector<double> left, Vector<double> right)
    {
        var result = Operator switch
        {
            Operator.Add => left + right,
            Operator.Subtract => left - right,
            Operator.Multiply => left * right,
            Operator.Divide => left / right,
            Operator.Min => Vector.Min(left, right),
            _ => Vector.ConditionalSelect(Exceeds(left, right), Vector<double>.One, Vector<double>.Zero)
                + NaNUnlessFinite(left)
                + NaNUnlessFinite(right),
        };
        return result + NaNUnlessFinite(result);
    }

    private static Vector<long> Exceeds(Vector<double> left, Vector<double> right) =>
        Vector.GreaterThan(left - right, Vector.Abs(right) * Tolerance);

    /// <summary>Zero for a finite number; NaN for infinity and for NaN.</summary>
    private static Vector<double> NaNUnlessFinite(Vector<double> value) => value - value;
}
