namespace Waspada;

/// <summary>The kinds of company that the models treat differently.</summary>
internal enum Business : byte
{
    Other,
    Bank,
    Insurer,
}

internal static class Businesses
{
    // "Financial and Sharia" is the exchange's name for the banks' template.
    public static readonly string[] BankWords =
    [
        "bank",
        "banks",
        "banking",
        "bancorp",
        "perbankan",
        "financial and sharia",
        "keuangan dan syariah",
    ];

    public static readonly string[] InsurerWords = ["insurance", "reinsurance", "insurer", "asuransi", "reasuransi"];

    /// <summary>Goes by the industry and sector, and by the company's name where no industry is given.</summary>
    public static Business[] Classify(StatementTable table)
    {
        var (industries, sectors) = (Classify(table.Industry), Classify(table.Sector));
        var (names, companies) = (Classify(table.Name), Classify(table.Company));
        var businesses = new Business[table.Count];
        for (var row = 0; row < businesses.Length; row++)
        {
            var industry = table.Industry.CodeOf(row);
            var stated = Either(industries[industry], sectors[table.Sector.CodeOf(row)]);
            businesses[row] =
                industry != 0
                    ? stated
                    : Either(stated, Either(names[table.Name.CodeOf(row)], companies[table.Company.CodeOf(row)]));
        }

        return businesses;
    }

    private static Business Either(Business first, Business second) => first == Business.Other ? second : first;

    private static Business[] Classify(TextColumn column)
    {
        var businesses = new Business[column.Texts.Count];
        for (var code = 1; code < businesses.Length; code++)
        {
            // Every word above has an N, which spares most tickers and ids the search.
            var text = column.Texts[code].AsSpan();
            businesses[code] =
                !text.ContainsAny('n', 'N') ? Business.Other
                : Mentions(text, BankWords) ? Business.Bank
                : Mentions(text, InsurerWords) ? Business.Insurer
                : Business.Other;
        }

        return businesses;
    }

    private static bool Mentions(ReadOnlySpan<char> text, string[] words)
    {
        foreach (var word in words)
        {
            var at = text.IndexOf(word, StringComparison.OrdinalIgnoreCase);
            if (
                at >= 0
                && (at == 0 || !char.IsLetter(text[at - 1]))
                && (at + word.Length == text.Length || !char.IsLetter(text[at + word.Length]))
            )
            {
                // "Non-bank" and "bukan bank" say the opposite.
                var before = text[..at].TrimEnd(" -");
                return !before.EndsWith("non", StringComparison.OrdinalIgnoreCase)
                    && !before.EndsWith("bukan", StringComparison.OrdinalIgnoreCase);
            }
        }

        return false;
    }
}
