namespace Waspada.Web;

internal static class Downloads
{
    public static string TypeOf(OutputFormat format) =>
        format switch
        {
            OutputFormat.Json => "application/json; charset=utf-8",
            OutputFormat.Html => "text/html; charset=utf-8",
            OutputFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            OutputFormat.Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            OutputFormat.Parquet => "application/vnd.apache.parquet",
            _ => "text/csv; charset=utf-8",
        };

    /// <summary>A result in a format; with a name, as a file to save.</summary>
    public static IResult Of(Output output, OutputFormat format, OutputOptions options, string? name)
    {
        using var body = new MemoryStream();
        output.Write(body, format, options);
        return Results.File(body.ToArray(), TypeOf(format), name is null ? null : $"{FileName(name)}.{format.Id()}");
    }

    /// <summary>A user's text as the name of a file on any system.</summary>
    public static string FileName(string text) =>
        string.Concat(
                text.Take(100)
                    .Select(letter =>
                        char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '.' or '(' or ')' ? letter : '_'
                    )
            )
            .Trim(' ', '.')
            is { Length: > 0 } name
            ? name
            : "waspada";
}
