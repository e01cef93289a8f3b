namespace Waspada.Reports;

internal static class LeverText
{
    public static string Name(this Locale locale, Lever lever) =>
        lever switch
        {
            Lever.NewEquity => locale["New equity", "Modal baru"],
            Lever.LongTermLoan => locale["Long-term loan", "Pinjaman jangka panjang"],
            Lever.Refinance => locale["Refinancing", "Penjadwalan ulang"],
            Lever.DebtToEquity => locale["Debt to equity", "Konversi utang"],
            Lever.SellAssets => locale["Asset sale", "Penjualan aset"],
            _ => locale["Higher profit", "Tambahan laba"],
        };

    public static string LeverLegend(this Locale locale) =>
        locale[
            "New equity and the loan bring in cash; refinancing makes current liabilities long-term; debt to equity swaps debt for shares; the sale turns non-current assets into cash. This is arithmetic on a score and no advice: a better score is not a better business.",
            "Modal baru dan pinjaman menambah kas; penjadwalan ulang mengubah liabilitas lancar menjadi jangka panjang; konversi menukar utang dengan saham; penjualan aset mengubah aset tidak lancar menjadi kas. Ini hitungan atas skor, bukan nasihat: skor yang lebih baik belum tentu usaha yang lebih baik."
        ];

    /// <summary>A derivation rule in words.</summary>
    public static string Rule(this Locale locale, Derivation rule)
    {
        string Spell(Formula formula) =>
            formula switch
            {
                Reported(var item, _) => Locale.Lower(locale.Name(item)),
                Operation(var sign, var left, var right) =>
                    $"{Spell(left)} {(sign == Operator.Add ? '+' : sign == Operator.Subtract ? '-' : '×')} {Spell(right)}",
                _ => Spell(formula.Operands.Single()),
            };

        return rule == Derivation.ZeroWhenAbsent
                ? locale["not reported, so counted as zero", "tidak dilaporkan, dianggap nol"]
            : rule == Derivation.PretaxAlone
                ? $"= {Spell(rule.Formula)}{locale[", for want of interest", ", karena beban bunga tidak ada"]}"
            : rule.BanksOnly ? $"= {Spell(rule.Formula)}{locale[", as for a bank", ", karena ini bank"]}"
            : $"= {Spell(rule.Formula)}";
    }
}
