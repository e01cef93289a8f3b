namespace Waspada.Import;

/// <summary>The words that start a row of averages or totals, which is no company.</summary>
internal static class SummaryRows
{
    public static bool IsStatistic(string text) => IsAverage(text) || IsTotal(text);

    /// <summary>An average is no company even where it has a year.</summary>
    public static bool IsAverage(string text) =>
        MayBeOne(text)
        && Vocabulary.Words(text)
            is ["rata", "rata", ..]
                or [
                    "rata2"
                    or "ratarata"
                    or "rerata"
                    or "average"
                    or "mean"
                    or "median"
                    or "stdev"
                    or "minimum"
                    or "maximum"
                    or "maksimum",
                ]
                or ["average" or "rerata", "of" or "industry" or "industri" or "sector" or "per", ..]
                or ["industry" or "sector", "average"]
                or ["std" or "standar" or "standard", "dev" or "deviasi" or "deviation"]
                or ["nilai", "tertinggi" or "terendah" or "minimum" or "maksimum" or "rata", ..];

    /// <summary>These could be a company's name or ticker, and are taken for one if the row has a period.</summary>
    public static bool IsTotal(string text) =>
        MayBeOne(text)
        && Vocabulary.Words(text)
            is [
                    "total"
                    or "jumlah"
                    or "sum"
                    or "subtotal"
                    or "min"
                    or "max"
                    or "maks"
                    or "avg"
                    or "tertinggi"
                    or "terendah",
                ]
                or ["grand" or "sub", "total"];

    // Spares a million ids such as C104233 the closer look.
    private static bool MayBeOne(string text) =>
        text.Length is >= 3 and < 40 && char.IsLetter(text[1]) && char.IsLetter(text[2]);
}
