namespace Waspada.Reports;

/// <summary>The forms in which a result can be written.</summary>
public enum OutputFormat
{
    /// <summary>Tables and sentences for people.</summary>
    Table,

    /// <summary>One table for programs and spreadsheets.</summary>
    Csv,

    /// <summary>Everything, at full precision and with each value's origin.</summary>
    Json,

    /// <summary>One web page that needs no network.</summary>
    Html,

    /// <summary>An Excel workbook, with live formulas where there are ratios or scores.</summary>
    Xlsx,

    /// <summary>A Word document.</summary>
    Docx,

    /// <summary>The table of <see cref="Csv"/> with typed columns, for databases and data frames.</summary>
    Parquet,
}
