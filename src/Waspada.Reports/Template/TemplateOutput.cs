using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace Waspada.Reports;

/// <summary>An empty sheet to fill in, and the guide to its columns.</summary>
internal sealed class TemplateOutput : Output
{
    private const int RowsPrepared = 2000;

    private static IReadOnlyList<TemplateColumn> Columns => TemplateColumn.All;

    /// <summary>A workbook whose first sheet shows each column's hint as its cells are chosen.</summary>
    public static async Task WriteWorkbookAsync(Stream stream, Locale locale)
    {
        await using var book = await Spreadsheet.CreateNewAsync(
            stream,
            new SpreadCheetahOptions { DocumentProperties = null }
        );
        StyleId Header(Color fill, Color text) =>
            book.AddStyle(new() { Font = { Bold = true, Color = text }, Fill = { Color = fill } });
        var (core, extra) = (
            Header(Color.FromArgb(0x1F, 0x3A, 0x5F), Color.White),
            Header(Color.FromArgb(0xE3, 0xE8, 0xEF), Color.Black)
        );

        var data = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 2 };
        foreach (var (i, column) in Columns.Index())
        {
            data.Column(i + 1).Width = Math.Max(column.Id.Length + 4, i == 0 ? 28 : 14);
        }

        await book.StartWorksheetAsync("Data", data);
        await book.AddRowAsync(Columns.Select(column => new Cell(column.Id, column.IsCore ? core : extra)).ToList());
        foreach (var (i, column) in Columns.Index())
        {
            var hint = column.IsNumber
                ? DataValidation.DecimalGreaterThan(-1e20)
                : DataValidation.TextLengthLessThan(256);
            (hint.InputTitle, hint.InputMessage) = (
                TerminalText.Truncate(locale[column.Name], 32),
                locale[column.Where]
            );
            hint.ErrorMessage = locale[
                "Type a number, or leave the cell empty.",
                "Ketik sebuah angka, atau kosongkan selnya."
            ];
            book.AddDataValidation($"{Place.ColumnLetters(i + 1)}2:{Place.ColumnLetters(i + 1)}{RowsPrepared}", hint);
        }

        var guide = new WorksheetOptions();
        (guide.Column(1).Width, guide.Column(2).Width, guide.Column(3).Width, guide.Column(4).Width) = (26, 30, 12, 80);
        var wrapped = book.AddStyle(new() { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        await book.StartWorksheetAsync(locale["Guide", "Panduan"], guide);
        foreach (var line in Instructions(locale))
        {
            await book.AddRowAsync([new Cell(line)]);
        }

        var table = Guide(locale);
        await book.AddRowAsync(Array.Empty<Cell>());
        await book.AddRowAsync(table.Columns.Select(column => new Cell(column.Title, core)).ToList());
        foreach (var row in table.Rows)
        {
            await book.AddRowAsync(row.Select(cell => new Cell(cell.Text, wrapped)).ToList());
        }

        await book.FinishAsync();
    }

    internal override IEnumerable<Block> Blocks(Locale locale) =>
        [
            new Definitions([
                .. Columns.Select(column =>
                    (column.Id + (column.IsCore ? " *" : ""), $"{locale[column.Name]}. {locale[column.Where]}")
                ),
            ]),
            new Paragraph(
                locale[
                    "* Needed by the default models. `waspada template --out statements.xlsx` writes a sheet with these columns.",
                    "* Diperlukan model bawaan. `waspada template --out laporan.xlsx` membuat lembar dengan kolom-kolom ini."
                ]
            ),
        ];

    internal override void WriteCsv(Stream stream, Locale locale) =>
        CsvBuffer.Write(stream, Columns.Select(column => column.Id), 0, (_, _) => { });

    internal override object ToJson(Locale locale, Json context) =>
        Columns.Select(column => new Json
        {
            ["column"] = column.Id,
            ["name"] = locale[column.Name],
            ["needed"] = column.IsCore,
            ["where"] = locale[column.Where],
        });

    private static string[] Instructions(Locale locale) =>
        [
            locale[
                "On the first sheet, fill in one row for each company and year. The dark columns feed the default models; the light ones are optional.",
                "Di lembar pertama, isi satu baris untuk tiap perusahaan dan tahun. Kolom gelap diperlukan model bawaan; kolom terang boleh kosong."
            ],
            locale[
                "Keep all amounts of a row in one unit. Leave a cell empty if you do not know it: empty is not zero.",
                "Pakai satuan yang sama untuk semua angka dalam satu baris. Kosongkan sel yang tidak diketahui: kosong bukan nol."
            ],
            locale[
                "Then save the file and run: waspada score FILE.xlsx",
                "Lalu simpan berkasnya dan jalankan: waspada score BERKAS.xlsx"
            ],
        ];

    private static Table Guide(Locale locale) =>
        new(
            [
                locale["Column", "Kolom"],
                locale["What it is", "Isinya"],
                locale["Needed", "Wajib"],
                locale["Where to find it", "Letaknya di laporan"],
            ],
            [
                .. Columns.Select(column =>
                    new TableCell[]
                    {
                        column.Id,
                        locale[column.Name],
                        column.IsCore ? locale["yes", "ya"] : "",
                        locale[column.Where],
                    }
                ),
            ]
        );
}
