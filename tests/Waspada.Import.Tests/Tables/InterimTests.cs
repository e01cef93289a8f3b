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
        "Six months ended 30 June 2024 and year ended 31 December 2023\nItem;2024-06-30;2023-12-31",
        "2024-06-30/6m",
        "2023-12-31"
    )]
    [InlineData("Three Months and Year Ended December 31, 2023\nItem;2023;2022", "2023", "2022")]
    [InlineData("Laporan Keuangan Triwulan III 2024\nAkun;30 Sep 2024;30 Sep 2023", "2024-09-30/9m", "2023-09-30/9m")]
    [InlineData("Periode enam bulan yang berakhir;30 Juni 2024;30 Juni 2023", "2024-06-30/6m", "2023-06-30/6m")]
    [InlineData(";Year Ended December 31,;\nItem;2023;2022", "2023-12-31", "2022-12-31")]
    [InlineData(";June 30,;December 31,\n;2024;2023", "2024-06-30", "2023-12-31")]
    [InlineData(";31 Desember;31 Desember\n;2023;2022", "2023-12-31", "2022-12-31")]
    [InlineData(";FY2024;FY2023\n;Mar 24;Mar 23", "2024-03-31", "2023-03-31")]
    [InlineData(";Six Months Ended;\n;June 30,;\n;2024;2023", "2024-06-30/6m", "2023-06-30/6m")]
    [InlineData(";Twenty-Six Weeks Ended;\n;August 3, 2024;July 29, 2023", "2024-08-03/6m", "2023-07-29/6m")]
    [InlineData(
        "Quarter ended 31 December 2023\n;Quarter Ended;Year Ended\n;31 Dec 2023;31 Dec 2023",
        "2023-12-31/3m",
        "2023-12-31"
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

    [Theory]
    [InlineData("Laporan Keuangan Interim\nAkun;2024;2023", "interim-length-unknown")]
    [InlineData("Untuk periode yang berakhir 30 Juni 2024\nAkun;30 Juni 2024;30 Juni 2023", "interim-length-unknown")]
    [InlineData("Untuk periode yang berakhir 31 Desember 2024\nAkun;31 Des 2024;31 Des 2023", "")]
    [InlineData("Period ended 30 June 2024\nItem;2024 (12 months);2023 (12 months)", "")]
    [InlineData("Twelve months ended 30 June 2024\nItem;2024;2023", "")]
    public void An_interim_title_without_a_length_is_a_warning(string top, string codes) =>
        Assert.Equal(codes, Read.Text($"PT A\n{top}\nTotal aset;7;8\nPenjualan;5;6").Codes());

    [Fact]
    public void An_interim_balance_sheet_compares_with_the_year_end() =>
        Assert.Equal(
            "PT A 2024-03-31/3m: total_assets=7 cash=5 | PT A 2023: total_assets=8 cash=6",
            Read.Text(
                    "PT A\nUntuk periode tiga bulan yang berakhir 31 Maret 2024\nAkun;2024;2023\nTotal aset;7;8\nKas;5;6"
                )
                .Show()
        );

    [Fact]
    public void The_user_gives_the_length_that_a_title_leaves_open() =>
        Assert.Equal(
            "PT A 2024/9m: total_assets=7 sales=5",
            Read.Text("PT A\nLaporan Triwulan III 2024\nAkun;2024\nTotal aset;7\nPenjualan;5", new() { Months = 9 })
                .Show()
        );

    [Fact]
    public void Outcomes_under_an_interim_title_keep_their_dates() =>
        Assert.Equal(
            "A 2023-03-31: | A 2023-06-30: | A 2024-03-31:",
            Read.Text("Outcomes by quarter\ncompany,period,distressed\nA,2023-03-31,0\nA,2023-06-30,1\nA,2024-03-31,1")
                .Show()
        );

    [Fact]
    public void The_pages_of_a_quarterly_report_make_one_statement()
    {
        var result = Read.Text(
            """
            Acme Corp
            CONDENSED CONSOLIDATED BALANCE SHEETS
            ;June 30,;December 31,
            ;2024;2023
            Total assets;20;21
            Cash;2;3

            CONDENSED CONSOLIDATED STATEMENTS OF OPERATIONS
            ;Three Months Ended;;Six Months Ended;
            ;June 30,;;June 30,;
            ;2024;2023;2024;2023
            Revenue;5;4;9;7
            Net loss;(1);(2);(3);(4)
            """
        );

        Assert.Equal(5, result.Panel.Count);
        Assert.Equal("Acme Corp 2024-06-30/6m: total_assets=20 cash=2 sales=9 net_income=-3", result.Panel[0].Show());
    }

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
