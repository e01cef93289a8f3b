using System.Text;

namespace Waspada.Import.Tests;

internal static class Read
{
    public static ImportResult Text(string text, ReadOptions options = null, string name = "t.csv") =>
        Bytes(Encoding.UTF8.GetBytes(text), options, name);

    public static ImportResult Bytes(byte[] content, ReadOptions options = null, string name = "t.xlsx") =>
        Files(options, (name, content));

    public static ImportResult Files(ReadOptions options, params (string Name, object Content)[] files) =>
        StatementReader.Read(
            files.Select(file => new InputFile(
                file.Name,
                file.Content as byte[] ?? Encoding.UTF8.GetBytes((string)file.Content)
            )),
            options ?? new(),
            CancellationToken.None
        );

    public static ReadOptions Mapping(string label, string column) =>
        new() { Map = new Dictionary<string, string> { [label] = column } };

    /// <summary>Everything that was read, such as "A 2020: total_assets=5 sales=2 | B 2020/3m: ...".</summary>
    public static string Show(this ImportResult result) => string.Join(" | ", result.Panel.Select(Show));

    public static string Show(this Statement statement) =>
        $"{statement}{(statement.Period.Months == 12 ? "" : $"/{statement.Period.Months}m")}:"
        + string.Concat(
            Items
                .All.Where(item => statement.Reported(item) is not null)
                .Select(item => FormattableString.Invariant($" {item.Id()}={statement.Reported(item)}"))
        );

    public static string Codes(this ImportResult result) =>
        string.Join(' ', result.Findings.Select(group => group.Code));

    public static Finding Only(this ImportResult result, string code) =>
        result.Findings.Single(group => group.Code == code).Single();
}
