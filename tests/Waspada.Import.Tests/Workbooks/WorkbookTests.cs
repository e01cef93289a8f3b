namespace Waspada.Import.Tests;

public class WorkbookTests
{
    private static readonly object[] Header = ["company", "period", "sales"];

    [Fact]
    public void Dates_stored_numbers_and_shown_decimals_are_kept()
    {
        var panel = Read.Bytes(
            Books.Xlsx(
                (
                    "Data",
                    [
                        [.. Header, "ebit_to_assets", "ROA (%)"],
                        [
                            7,
                            new DateTime(2022, 3, 31),
                            0.1 + 0.2,
                            new Raw("s='2'", "<v>0.2</v>"),
                            new Raw("s='3'", "<v>0.052</v>"),
                        ],
                    ]
                )
            )
        ).Panel;
        Assert.Equal("7 2022-03-31: sales=0.3 ebit_to_assets=0.2 net_income_to_assets=0.052", panel[0].Show());
        Assert.Equal(
            (2, "t.xlsx, Data!C2"),
            (panel[0].Table[0, Item.EbitToAssets].Decimals, panel[0].Trace(Item.Sales).Place.ToString())
        );
    }

    [Theory]
    [InlineData("t='e'", "<f>1/0</f><v>#DIV/0!</v>", "bad-number")]
    [InlineData("", "<f>A1+1</f>", "formula-not-calculated")]
    [InlineData("t='str'", "<f>\"\"</f><v></v>", "")]
    public void A_formula_without_a_number_is_never_zero(string attributes, string content, string codes)
    {
        var result = Read.Bytes(
            Books.Xlsx(("Data", [Header, ["A", 2019, new Raw(attributes, content)], ["B", 2019, 1]]))
        );
        Assert.Equal(("A 2019: | B 2019: sales=1", codes), (result.Show(), result.Codes()));
    }

    [Theory]
    [InlineData("12.200.500", 900.2, "thousands-lost")]
    [InlineData("12,200,500", 900.0, "thousands-lost")]
    [InlineData("12.200.500", 900200.0, "")]
    [InlineData("12.200.500", 0.0, "")]
    [InlineData("1.200,5", 900.2, "")]
    public void A_small_number_beside_grouped_text_may_have_lost_its_thousands(
        string text,
        double number,
        string codes
    ) =>
        Assert.Equal(
            codes,
            Read.Bytes(
                    Books.Xlsx(
                        (
                            "Data",
                            [
                                [.. Header, "ebit", "current_ratio"],
                                ["A", 2019, text, number, 1.5],
                            ]
                        )
                    )
                )
                .Codes()
        );

    [Fact]
    public void A_merged_cell_speaks_for_its_rows() =>
        Assert.Equal(
            "A 2019: sales=1 | B 2019: sales=2",
            Read.Bytes(
                    Books.XlsxOf(
                        (
                            "Data",
                            Books.SheetXml(
                                [Header, ["A", 2019, 1], ["B", null, 2]],
                                "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"
                            )
                        )
                    )
                )
                .Show()
        );

    [Fact]
    public void One_sheet_can_be_chosen()
    {
        var book = Books.Xlsx(
            ("One", [Header, ["A", 2019, 1]]),
            ("Two", [Header, ["B", 2019, 2]]),
            (
                "Results",
                [
                    ["Z"],
                    [1.5],
                ]
            )
        );
        Assert.Equal((2, "sheet-skipped"), Read.Bytes(book) is var all ? (all.Panel.Count, all.Codes()) : default);
        Assert.Equal("B 2019: sales=2", Read.Bytes(book, new() { Sheet = "two" }).Show());
        Assert.Equal("sheet-not-found", Read.Bytes(book, new() { Sheet = "Three" }).Codes());
    }

    // LibreOffice saved it with =1/0 in C2 and =1+"a" in C3.
    [Fact]
    public void An_error_cell_of_an_old_workbook_is_reported()
    {
        var result = StatementReader.Read(Repository.File("tests/Waspada.Import.Tests/Workbooks/errors.xls"));

        Assert.Equal("A 2019: | B 2019: | C 2019: sales=1", result.Show());
        Assert.Equal(
            [("bad-number", "#DIV/0!"), ("bad-number", "#VALUE!")],
            result.Findings.SelectMany(group => group).Select(finding => (finding.Code, finding.Arguments["text"]))
        );
    }

    // LibreOffice saved both from a sheet with a title, a merged company cell, dates and a formula.
    [Theory]
    [InlineData("typed.xls")]
    [InlineData("typed.ods")]
    public void Files_of_an_office_suite_are_read(string name) =>
        Assert.Equal(
            "Café 2022-12-31: total_assets=1500500000 sales=3001000000 | Café 2023-12-31: total_assets=2000000000 sales=4000000000",
            StatementReader.Read(Repository.File($"tests/Waspada.Import.Tests/Workbooks/{name}")).Show()
        );
}
