namespace Waspada.Import.Tests;

public class InterimTests
{
    [Theory]
    [InlineData(
        "Untuk periode enam bulan yang berakhir 30 Juni 2024 dan 2023\nAkun;2024;2023",
        "2024-06-30/6m",
        "2023-06-30/6m"
    )]
    [InlineData("Periode 9 (sembilan) bulan\nAkun;2024;2023", "2024/9m", "2023/9m")]
    [InlineData("For the three months ended 31 March\nItem;31 Mar 2024;31 Mar 2023", "2024-03-31/3m", "2023-03-31/3m")]
    [InlineData("Six-month period ended June 30, 2024\nItem;2024-06-30;2023-12-31", "2024-06-30/6m", "2023-12-31")]
    [InlineData(
        "Six months ended 30 June 2024 and year ended 31 December 2023\nItem;2024;2023",
        "2024-06-30/6m",
        "2023"
    )]
    [InlineData(";Three Months Ended December 31,;\n;2024;2023", "2024-12-31/3m", "2023-12-31/3m")]
    [InlineData(";Three months ended April 1;Nine months ended April 1\n;2024;2024", "2024-04-01/3m", "2024-04-01/9m")]
    [InlineData("Item;For the three months ended March 31, 2024;2023", "2024-03-31/3m", "2023")]
    [InlineData("Akun;2024 (6 bulan);2023", "2024/6m", "2023")]
    [InlineData("Akun;2024;2023\n;(9 bulan);", "2024/9m", "2023")]
    [InlineData("Data 6 bulan sebelum delisting\nAkun;2024;2023", "2024", "2023")]
    public void A_length_in_words_is_read(string top, string first, string second) =>
        Assert.Equal(
            $"PT A {first}: total_assets=7 sales=5 | PT A {second}: total_assets=8 sales=6",
            Read.Text($"PT A\n{top}\nTotal aset;7;8\nPenjualan;5;6").Show()
        );

    [Fact]
    public void A_period_cell_may_state_its_length() =>
        Assert.Equal("A 2024-06-30/6m: sales=5", Read.Text("company;period;sales\nA;30 June 2024 (6 months);5").Show());

    [Fact]
    public void A_title_speaks_for_its_own_table_only() =>
        Assert.Equal(
            "PT A 2024-06-30/6m: sales=5 net_income=1 | PT B 2024: sales=6 net_income=2",
            Read.Text(
                    "PT A\nSix months ended 30 June\nItem;2024\nSales;5\nNet income;1\n\nPT B\nItem;2024\nSales;6\nNet income;2"
                )
                .Show()
        );

    [Fact]
    public void A_balance_sheet_joins_the_longest_flows_of_its_date()
    {
        var result = Read.Files(
            null,
            ("balance.csv", "company,period,total_assets\nA,2024-06-30,9\nA,2023-12-31,8"),
            ("income.csv", "company,period,months,sales\nA,2024-06-30,3,1\nA,2024-06-30,6,2\nA,2023-06-30,6,3")
        );

        Assert.Equal(
            "A 2024-06-30/6m: total_assets=9 sales=2 | A 2023-12-31: total_assets=8 | A 2024-06-30/3m: sales=1 | A 2023-06-30/6m: sales=3",
            result.Show()
        );
    }
}
