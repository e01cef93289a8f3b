namespace Waspada.Import.Tests;

public class LayoutTests
{
    private const string TwoYears = "Alfa 2019: total_assets=100 sales=50 | Alfa 2020: total_assets=110 sales=60";
    private const string TwoFirms = "AAAA 2019: total_assets=100 sales=50 | BBBB 2019: total_assets=110 sales=60";

    [Theory]
    [InlineData("company,year,total_assets,sales\nAlfa,2019,100,50\nAlfa,2020,110,60")]
    [InlineData(
        "Tabel 1\nNo;Perusahaan;Tahun;Total Aktiva;Penjualan;X1;Status\n1;Alfa;2019;100;50;0,5;sehat\n;;2020;110;60;0,5;sehat\n;Jumlah;;210;110\n;;;;\n"
    )]
    [InlineData("Perusahaan,Tahun,Neraca,Laba Rugi\n,,Total Aset,Penjualan\nAlfa,2019,100,50\nAlfa,2020,110,60")]
    [InlineData("Nama,Tahun,Total,Penjualan\n,,Aset,(Rp)\n(1),(2),(3),(4)\nAlfa,2019,100,50\nAlfa,2020,110,60")]
    [InlineData("Emiten,Tahun,Aset,Penjualan\nAlfa,,,\n,2019,100,50\n,2020,110,60")]
    [InlineData("Perusahaan: Alfa\n\nTahun,Total Aset,Penjualan\n2019,100,50\n2020,110,60\nSumber: data diolah")]
    [InlineData(
        "Alfa\nAkun,Catatan,2019,2020\nASET,,,\nKas kecil,4,2019,1998\nJumlah aset,,100,110\nPenjualan,21,50,60"
    )]
    [InlineData("company,Alfa,Alfa\nyear,2019,2020\ntotal_assets,100,110\nsales,50,60")]
    [InlineData("Kode,Akun,FY2019,FY2020\nAlfa,Total Assets,100,110\n,Revenue,50,60")]
    [InlineData(
        "firm,fy,item,value\nAlfa,2019,Total Assets,100\nAlfa,2019,Sales,50\nAlfa,2020,Sales,60\nAlfa,2020,Staff,7\nAlfa,2020,Total Assets,110"
    )]
    [InlineData("Kode,Total Aset,,Penjualan,\n,2019,2020,2019,2020\nAlfa,100,110,50,60")]
    [InlineData("Kode,2019,,2020,\n,Total Aset,Penjualan,Total Aset,Penjualan\nAlfa,100,50,110,60")]
    [InlineData("Kode,TA_2019,TA_2020,Sales 2019,Sales 2020\nAlfa,100,110,50,60")]
    [InlineData("Tabel 1. Total Aset\nKode,2019,2020\nAlfa,100,110\n\nTabel 2. Penjualan\nKode,2019,2020\nAlfa,50,60")]
    [InlineData(
        "Tahun 2019\nKode,Total Aset,Penjualan\nAlfa,100,50\n\nTahun 2020\nKode,Total Aset,Penjualan\nAlfa,110,60"
    )]
    [InlineData(
        "Kode,Tahun,Total Aset,Penjualan\nAlfa,2019,100,50\nAlfa,2020,110,60\n\nHasil\nKode,Tahun,Z,Zona\nAlfa,2019,1.5,grey"
    )]
    [InlineData(
        "Company   Year   Total Assets   Sales\nAlfa      2019   100            50\nAlfa      2020   110            60"
    )]
    [InlineData("sep=|\ncompany|year|total_assets|sales\rAlfa|2019|100|50\rAlfa|2020|110|60\r")]
    [InlineData("Perusahaan Hotel,,Total Aset,Penjualan\nAlfa,2019,100,50\nAlfa,2020,110,60")]
    public void One_company_reads_the_same_in_every_layout(string table)
    {
        var result = Read.Text(table);
        Assert.Equal(TwoYears, result.Show());
        Assert.DoesNotContain(result.Findings, group => group.Code != "row-too-short");
    }

    [Theory]
    [InlineData("Tahun,Kode,Total Aset,Penjualan\n2019,AAAA,100,50\n,BBBB,110,60\n2019,Rata-rata,105,55")]
    [InlineData("Per 2019\nKeterangan,AAAA,BBBB\nTotal Aset,100,110\nPenjualan,50,60")]
    [InlineData("Akun,AAAA,BBBB\n,2019,2019\nTotal Aset,100,110\nPenjualan,50,60")]
    [InlineData("Akun,2019\nAAAA,\nTotal Aset,100\nPenjualan,50\nBBBB,\nTotal Aset,110\nPenjualan,60")]
    [InlineData("Tahun,Total Aset,Penjualan\nAAAA,,\n2019,100,50\nBBBB,,\n2019,110,60")]
    public void Two_companies_read_the_same_in_every_layout(string table) =>
        Assert.Equal((TwoFirms, ""), Read.Text(table) is var result ? (result.Show(), result.Codes()) : default);

    [Theory]
    [InlineData("Rata-rata industri,2019", false)]
    [InlineData("(Average),2019", false)]
    [InlineData("Std. Deviasi,2019", false)]
    [InlineData("NILAI TERTINGGI 2019,", false)]
    [InlineData("GrandTotal,", false)]
    [InlineData("Total,2019", true)]
    [InlineData("Standard Motor,2019", true)]
    [InlineData("Median Group,2019", true)]
    public void A_row_of_averages_or_totals_is_no_company(string keys, bool isCompany) =>
        Assert.Equal(
            isCompany ? 2 : 1,
            Read.Text($"company,year,sales,total_assets\nA,2019,1,2\n{keys},3,4").Panel.Count
        );

    [Theory]
    [InlineData("\"\"\"\"", "A")]
    [InlineData("sda", "A")]
    [InlineData("SDA", "SDA")]
    public void A_ditto_mark_repeats_the_company(string cell, string company) =>
        Assert.Equal(
            $"A 2019: sales=1 | {company} 2020: sales=2",
            Read.Text($"company,year,sales\nA,2019,1\n{cell},2020,2").Show()
        );

    [Fact]
    public void Names_in_the_middle_of_their_blocks_are_not_carried_down()
    {
        var result = Read.Text("company,year,sales\n,2019,1\nA,2020,2\n,2021,3\n,2019,4\nB,2020,5");

        Assert.Equal("A 2020: sales=2 | B 2020: sales=5", result.Show());
        Assert.Equal(("no-company", 3), (result.Codes(), result.Findings[0].Count));
    }

    [Fact]
    public void A_sheet_may_name_the_year_or_the_company()
    {
        object[] header = ["Kode", "Total Aset", "Penjualan"];
        object[] years = ["Tahun", "Total Aset", "Penjualan"];
        Assert.Equal(
            TwoYears,
            Read.Bytes(Books.Xlsx(("2019", [header, ["Alfa", 100, 50]]), ("2020", [header, ["Alfa", 110, 60]]))).Show()
        );
        Assert.Equal(
            TwoFirms,
            Read.Bytes(
                    Books.Xlsx(
                        (
                            "AAAA",
                            [
                                ["Bahan skripsi"],
                                years,
                                [2019, 100, 50],
                            ]
                        ),
                        (
                            "BBBB",
                            [
                                ["Bahan skripsi"],
                                years,
                                [2019, 110, 60],
                            ]
                        )
                    )
                )
                .Show()
        );
    }

    [Fact]
    public void The_files_name_serves_where_nothing_else_names_the_company_and_statement_files_merge()
    {
        var result = Read.Files(
            null,
            ("vendor-TSLA_balance_sheet.csv", ",31/12/2024\nTotalAssets,100\nInventory,12"),
            ("vendor-TSLA_cash_flow.csv", ",31/12/2024\nNet Income,8\nInventory,-3"),
            ("vendor-TSLA_income.csv", ",31/12/2024\nNet Income to Company,7\nNet Income,8")
        );
        Assert.Equal(
            ("TSLA 2024-12-31: total_assets=100 inventory=12 net_income=7", ""),
            (result.Show(), result.Codes())
        );
    }

    [Fact]
    public void Rows_that_nothing_tells_apart_stay_apart() =>
        Assert.Equal(
            "t #2: total_assets=100 sales=50 | t #3: total_assets=110 sales=60",
            Read.Text("total_assets,sales\n100,50\n110,60").Show()
        );

    [Fact]
    public void Figures_that_look_like_years_are_figures() =>
        Assert.Equal(
            "A: total_assets=2020 sales=2019",
            Read.Text("company,total_assets,sales\nA,2020,2019\nTotal,2020,2019").Show()
        );

    [Fact]
    public void A_company_may_be_called_total() =>
        Assert.Equal("Total 2019: sales=5", Read.Text("company,year,sales\nTotal,2019,5").Show());

    [Fact]
    public void A_triwulan_runs_from_the_start_of_the_year_and_a_quarter_does_not()
    {
        Assert.Equal("A 2024-09-30/9m: sales=5", Read.Text("Kode,Tahun,Triwulan,Penjualan\nA,2024,III,5").Show());
        Assert.Equal("A 2024-09-30/3m: sales=5", Read.Text("Company,Year,Quarter,Sales\nA,2024,3,5").Show());
    }

    [Fact]
    public void Quarters_and_years_are_different_statements() =>
        Assert.Equal(
            "t 2025-12-31/3m: sales=1 | t 2025: sales=4",
            Read.Text(",Q4 2025,2026,12M 2025,2019 - 2015\nRevenue,1,,4,Upgrade\nKey Stats,,,,\nRevenue,1 B,,4 B,")
                .Show()
        );

    [Fact]
    public void Options_supply_what_the_table_lacks_and_no_more()
    {
        var options = new ReadOptions
        {
            Company = "Set",
            Period = Period.OfYear(2001),
            Unit = Unit.Thousands,
            Currency = "EUR",
            UsdRate = 0.9,
        };
        Assert.Equal(
            "Set 2001: total_assets=5000 sales=2000 usd_rate=0.9",
            Read.Text("Total assets,5\nSales,2", options).Show()
        );
        Assert.Equal(
            "A 2019: sales=2000000",
            Read.Text("In millions of USD\ncompany,year,sales\nA,2019,2", options).Show()
        );
    }

    [Theory]
    [InlineData("(dalam jutaan rupiah)", 1e6, "IDR")]
    [InlineData("Tabel 1 (disajikan dalam Rp. 000.000)", 1e6, "IDR")]
    [InlineData("Rp miliar", 1e9, "IDR")]
    [InlineData("USD '000", 1e3, "USD")]
    [InlineData("Expressed in thousands", 1e3, null)]
    [InlineData("Sampel 1.000 perusahaan", 1, null)]
    public void A_titles_unit_applies_to_amounts_and_not_to_prices(string title, double unit, string? currency)
    {
        var statement = Read.Text($"{title}\nKode;Penjualan;Harga Saham\nA;1,1;500").Panel.Single();
        Assert.Equal(
            (Math.Round(1.1 * unit, 1), 500, currency),
            (statement[Item.Sales], statement[Item.SharePrice], statement.Currency)
        );
    }
}
