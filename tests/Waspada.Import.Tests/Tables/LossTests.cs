namespace Waspada.Import.Tests;

/// <summary>The labels of losses, deficits and retained earnings.</summary>
public class LossTests
{
    [Theory]
    [InlineData("Rugi bersih tahun berjalan", "net_income")]
    [InlineData("Net loss", "net_income")]
    [InlineData("Rugi usaha", "operating_income")]
    [InlineData("Loss before income taxes", "pretax_income")]
    [InlineData("Kerugian sebelum pajak", "pretax_income")]
    [InlineData("Accumulated deficit", "retained_earnings")]
    [InlineData("Akumulasi rugi", "retained_earnings")]
    [InlineData("Jumlah defisiensi ekuitas", "equity")]
    [InlineData("Total stockholders' deficit", "equity")]
    public void A_loss_is_negative_however_it_is_written(string label, string item)
    {
        var (sizes, signed) = (Years(label, "5", "4"), Years(label, "(5)", "4"));

        Assert.Equal(($"A 2020: {item}=-5 | A 2021: {item}=-4", "loss-made-negative"), (sizes.Show(), sizes.Codes()));
        Assert.Equal(($"A 2020: {item}=-5 | A 2021: {item}=4", ""), (signed.Show(), signed.Codes()));
    }

    [Theory]
    [InlineData("Laba (rugi) bersih", "net_income")]
    [InlineData("Rugi/laba bersih", "net_income")]
    [InlineData("NetIncomeLoss", "net_income")]
    [InlineData("Net (loss) income", "net_income")]
    [InlineData("EBIT (loss)", "ebit")]
    [InlineData("Retained earnings accumulated deficit", "retained_earnings")]
    [InlineData("Net worth (deficit)", "equity")]
    public void A_label_of_both_sides_keeps_its_profits(string label, string item) =>
        Assert.Equal($"A 2020: {item}=5 | A 2021: {item}=4", Years(label, "5", "4").Show());

    [Theory]
    [InlineData("Telah ditentukan penggunaannya;40\nBelum ditentukan penggunaannya;260", 300)]
    [InlineData("Saldo laba (belum dicadangkan);(260)\nSaldo laba (dicadangkan);40", -220)]
    [InlineData("Appropriated;40\nUnappropriated;260\nTotal retained earnings;310", 310)]
    [InlineData("Unappropriated retained earnings;260", 260)]
    [InlineData("Appropriated retained earnings;40", null)]
    [InlineData("Appropriated;forty\nUnappropriated;260", null)]
    public void Retained_earnings_in_two_lines_are_added(string lines, int? expected) =>
        Assert.Equal(
            expected,
            Read.Text($"Item;2020\nTotal assets;900\n{lines}").Panel.Single().Reported(Item.RetainedEarnings)
        );

    [Fact]
    public void A_sum_names_both_of_its_cells() =>
        Assert.Equal(
            "t.csv, line 4, column 2 + line 3, column 2",
            Read.Text("Item;2020\nSales;9\nAppropriated;1\nUnappropriated;2")
                .Panel[0]
                .Trace(Item.RetainedEarnings)
                .Place.ToString()
        );

    [Fact]
    public void A_column_of_appropriated_earnings_is_never_the_whole() =>
        Assert.Equal("A 2020: sales=1", Read.Text("company,year,sales,Saldo laba dicadangkan\nA,2020,1,40").Show());

    private static ImportResult Years(string label, string first, string second) =>
        Read.Text($"company;year;{label}\nA;2020;{first}\nA;2021;{second}");
}
