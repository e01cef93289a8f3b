namespace Waspada.Import.Tests;

public class SettingTests
{
    private static readonly ReadOptions Given = new() { Unit = Unit.Thousands, Currency = "IDR" };

    [Theory]
    [InlineData("Dalam jutaan rupiah\ncompany,year,sales\nA,2020,5", "unit-unused", 5e6)]
    [InlineData("company,year,sales (millions)\nA,2020,5", "unit-unused", 5e6)]
    [InlineData("Akun,2019,2020\nPenjualan (juta),5,6\nKas (juta),1,2", "unit-unused", 5e6)]
    [InlineData("company,year,unit,sales\nA,2020,1,5", "unit-unused", 5)]
    [InlineData("In thousands of USD\ncompany,year,sales\nA,2020,5", "currency-unused", 5e3)]
    [InlineData("company,year,currency,sales\nA,2020,USD,5", "currency-unused", 5e3)]
    [InlineData("Dalam ribuan rupiah\ncompany,year,sales\nA,2020,5", "", 5e3)]
    [InlineData("kode,tahun,satuan,sales\nA,2020,ribuan,5\nkode,tahun,satuan,sales\nB,2020,,5", "", 5e3)]
    [InlineData("company,year,sales,shares outstanding (millions)\nA,2020,5,2", "", 5e3)]
    public void A_setting_that_yields_to_the_table_draws_a_warning(string table, string codes, double sales)
    {
        var result = Read.Text(table, Given);
        Assert.Equal((codes, sales), (result.Codes(), result.Panel[0].Reported(Item.Sales)));
        Assert.All(result.Findings, group => Assert.Equal(Severity.Warning, group.Severity));
    }
}
