namespace Waspada.Reports;

/// <summary>The language of tables, messages and reports. Ids, codes and column names never change with it.</summary>
public enum Language
{
    /// <summary>English, with numbers such as 1,234.5.</summary>
    English,

    /// <summary>Indonesian, with numbers such as 1.234,5.</summary>
    Indonesian,
}
