using System.Text.RegularExpressions;

namespace Waspada.Import;

/// <summary>A length in words, as in "Six months ended 30 June" or "2024 (9 bulan)".</summary>
internal sealed partial class StatedLength
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LeapYear = 2000;

    /// <summary>The day and month on which it ends, where the text gives them.</summary>
    private readonly DateOnly? _end;

    /// <summary>What the same title goes on to say about whole years.</summary>
    private readonly string _annual;

    private StatedLength(int months, string rest)
    {
        (Months, Rest, _annual) = (months, rest, Annual().Match(rest).Value);
        _end = DayFirst()
            .Matches(rest[..^_annual.Length])
            .Concat(MonthFirst().Matches(rest[..^_annual.Length]))
            .Select(day => PeriodText.Parse($"{day.Value} {LeapYear}")?.End)
            .FirstOrDefault(end => end is not null);
    }

    public int Months { get; }

    /// <summary>The text without the length.</summary>
    public string Rest { get; }

    /// <summary>Null unless the text states exactly one length.</summary>
    public static StatedLength? In(string text) =>
        Phrase().Matches(text) is [var match] && MonthsOf(match.Groups["n"].Value) is { } months
            ? new(months, text.Remove(match.Index, match.Length).Insert(match.Index, " "))
            : null;

    /// <summary>A title must speak of a period: "Six months before delisting" does not.</summary>
    public static StatedLength? InTitle(string title) => Reporting().IsMatch(title) ? In(title) : null;

    /// <summary>The period with this length, unless it is the year end that an interim statement compares with.</summary>
    public Period Apply(Period period)
    {
        if (period.End is { } own)
        {
            return (_end is null ? own.Month != 12 : own.Month == _end.Value.Month)
                ? period.WithMonths(Months)
                : period;
        }

        return period.Year is not { } year ? period.WithMonths(Months)
            : _annual.Contains(period.ToString(), StringComparison.Ordinal) ? period
            : _end is { } end ? Period.Ending(end.AddYears(year - LeapYear), Months)
            : period.WithMonths(Months);
    }

    private static int? MonthsOf(string number) =>
        number.ToLowerInvariant() switch
        {
            "three" or "tiga" => 3,
            "six" or "enam" => 6,
            "nine" or "sembilan" => 9,
            "twelve" or "dua belas" => 12,
            _ => RowKeys.MonthsOf(number),
        };

    [GeneratedRegex(
        @"(?:\b(?:for|the|untuk|periode)\s+)*\b(?<n>[0-9]{1,2}|three|six|nine|twelve|tiga|enam|sembilan|dua belas)\)?[\s-]*"
            + @"(?:\(\p{L}+\)\s*)?(?:months?|bulan|bln)\b(?:\s+(?:periods?|yang|berakhir|pada|tanggal)\b)*",
        AnyCase
    )]
    private static partial Regex Phrase();

    [GeneratedRegex(@"\b(?:ended|ending|berakhir|period)", AnyCase)]
    private static partial Regex Reporting();

    [GeneratedRegex(@"\b(?:tahun yang berakhir|years? end).*", AnyCase | RegexOptions.Singleline)]
    private static partial Regex Annual();

    [GeneratedRegex(@"\b[0-9]{1,2} \p{L}{3,9}")]
    private static partial Regex DayFirst();

    [GeneratedRegex(@"\p{L}{3,9}\.? [0-9]{1,2}\b")]
    private static partial Regex MonthFirst();
}
