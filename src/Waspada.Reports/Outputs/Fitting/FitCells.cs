using System.Globalization;
using Waspada.Analysis;

namespace Waspada.Reports;

/// <summary>Figures as the summary of a fit shows them.</summary>
internal static class FitCells
{
    public const int AucDecimals = 3;

    private const double SmallestP = 0.001;

    /// <summary>A figure of any size: with so many decimals, or with an exponent where that would hide or sprawl it.</summary>
    public static TableCell FigureCell(this Locale locale, double? value, int decimals)
    {
        var isReadable =
            value is not { } known
            || known == 0
            || (Math.Abs(known) < 1e5 && Math.Abs(known) >= Math.Pow(10, -decimals));
        return isReadable
            ? locale.Cell(value, decimals)
            : new(
                value!
                    .Value.ToString("0.0E0", CultureInfo.InvariantCulture)
                    .Replace(".", locale[".", ","], StringComparison.Ordinal)
            )
            {
                Value = value,
            };
    }

    public static TableCell ProbabilityValueCell(this Locale locale, TestResult? test) =>
        test?.PValue < SmallestP
            ? new($"<{locale.Number(SmallestP, 3)}") { Value = test.PValue }
            : locale.Cell(test?.PValue, 3);

    /// <summary>"p = 0.034" or "p &lt; 0.001", on one line.</summary>
    public static string ProbabilityValue(this Locale locale, TestResult test) =>
        $"p\u00A0{(test.PValue < SmallestP ? '<' : '=')}\u00A0{locale.Number(Math.Max(test.PValue, SmallestP), 3)}";

    /// <summary>A count followed by its share, such as "31 (93.9%)".</summary>
    public static string CountAndShare(this Locale locale, int count, int of, double? share) =>
        $"{locale.Number(count)} {locale["of", "dari"]} {locale.Number(of)} ({locale.PercentCell(share).Text})";
}
