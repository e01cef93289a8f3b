using System.IO.Compression;
using System.Text.Json;
using System.Xml;

namespace Waspada.Import;

/// <summary>Finds a file's format from its content, and hands it to that format's reader.</summary>
internal static class FileReader
{
    private static readonly string[] TableExtensions =
    [
        ".csv",
        ".tsv",
        ".xlsx",
        ".xlsm",
        ".xls",
        ".ods",
        ".parquet",
        ".xbrl",
        ".zip",
    ];

    /// <summary>Whatever is wrong with the file becomes a finding.</summary>
    public static void Read(InputFile file, Harvest harvest, Archive? outer = null)
    {
        try
        {
            Dispatch(file, file.Read(), harvest, outer);
        }
        catch (Exception fault) when (Explain(fault, new(file.Name)) is { } finding)
        {
            // A read-me or a schema beside the statements is no error.
            var isBystander =
                file.IsIncidental
                && finding.Kind is FindingCode.UnknownFormat or FindingCode.NoTable or FindingCode.FileEmpty
                && !TableExtensions.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase);
            harvest.Findings.Add(isBystander ? new(FindingCode.FileSkipped, Severity.Note, finding.Place) : finding);
        }
    }

    /// <summary>The finding for a fault that bad input can cause; null for a programming error.</summary>
    public static Finding? Explain(Exception fault, Place place) =>
        fault switch
        {
            RefusalException refusal => refusal.Finding,
            AggregateException { InnerException: { } inner } => Explain(inner, place),
            OutOfMemoryException => new(FindingCode.OutOfMemory, Severity.Error, place),
            XmlException xml => Damaged(xml.LineNumber > 0 ? place with { Line = xml.LineNumber } : place),
            JsonException json => Damaged(place with { Line = (int?)json.LineNumber + 1 }),
            InvalidDataException or IOException or NotSupportedException => Damaged(place),
            _ => null,
        };

    private static Finding Damaged(Place place) => new(FindingCode.FileDamaged, Severity.Error, place);

    private static void Dispatch(InputFile file, byte[] content, Harvest harvest, Archive? outer)
    {
        if (Signatures.IsZip(content))
        {
            using var archive = new Archive(content, file.Name, outer);
            if (Workbook.Open(archive) is { } workbook)
            {
                ReadWorkbook(workbook, harvest);
            }
            else
            {
                ReadZip(archive, harvest);
            }
        }
        else if (Signatures.IsOldOffice(content))
        {
            ReadWorkbook(new XlsWorkbook(content, file.Name), harvest);
        }
        else if (Signatures.IsParquet(content))
        {
            TableReader.Read([ParquetGrid.Open(content, file.Name, harvest.Findings)], new(file.Name), harvest);
        }
        else
        {
            Signatures.RefuseWhatIsNoText(content, new(file.Name));
            ReadText(file.Name, content, harvest);
        }
    }

    private static void ReadWorkbook(Workbook workbook, Harvest harvest)
    {
        if (IdxWorkbook.Recognises(workbook))
        {
            IdxWorkbook.Read(workbook, harvest);
        }
        else
        {
            TableReader.Read(workbook.Grids(harvest.Options.Sheet), workbook.Place, harvest);
        }
    }

    private static void ReadText(string name, byte[] content, Harvest harvest)
    {
        var text = TextEncodings.ToUtf8(content, new(name), harvest.Options.Encoding, out var guess);
        switch (text.AsSpan().TrimStart(" \t\r\n"u8))
        {
            case []:
                throw new RefusalException(new(FindingCode.FileEmpty, Severity.Error, new Place(name)));
            case [(byte)'<', ..]:
                XbrlFiling.Read(XbrlXml.Read(text, name), harvest);
                break;
            case [(byte)'{', ..] or [(byte)'[', (byte)'{' or (byte)'[' or (byte)'\n' or (byte)'\r', ..]:
                XbrlJson.Read(text, name, harvest);
                break;
            default:
                TableReader.Read([CsvGrid.Open(text, name, harvest.Findings)], new(name), harvest);
                harvest.Report(guess);
                break;
        }
    }

    private static void ReadZip(Archive archive, Harvest harvest)
    {
        Limit.NestedZips.Check(archive.Depth, archive.Place);
        if (archive.Find("[Content_Types].xml") is not null || archive.Find("mimetype") is not null)
        {
            throw new RefusalException(new(FindingCode.UnknownFormat, Severity.Error, archive.Place));
        }

        var before = harvest.Tables.Count + harvest.Pages.Count + harvest.Findings.Count(IsError);
        foreach (var entry in archive.Entries.Where(IsWorthReading).TakeWhile(_ => !archive.IsSpent))
        {
            Read(
                new($"{archive.Place.File}/{entry.FullName}", () => archive.Read(entry)) { IsIncidental = true },
                harvest,
                archive
            );
        }

        if (harvest.Tables.Count + harvest.Pages.Count + harvest.Findings.Count(IsError) == before)
        {
            throw new RefusalException(new(FindingCode.NothingToRead, Severity.Error, archive.Place));
        }
    }

    private static bool IsError(Finding finding) => finding.Severity == Severity.Error;

    // An XBRL package carries its schema, styles and logos along.
    private static bool IsWorthReading(ZipArchiveEntry entry) =>
        entry.Name.Length > 0
        && !entry.FullName.Split('/', '\\').Any(part => part is not ("." or "..") && Folders.IsClutter(part))
        && Path.GetExtension(entry.Name).ToLowerInvariant()
            is not (".xsd" or ".css" or ".js" or ".jpg" or ".png" or ".gif");
}
