using System.Globalization;

namespace Waspada;

/// <summary>
/// What a statement covers: its length, and its end date or only its year. The default is a year of unknown date.
/// </summary>
public readonly record struct Period
{
    private readonly int _day;
    private readonly short _year;
    private readonly sbyte _monthsShort;

    private Period(int day, int year, int months)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(months, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(months, 24);
        (_day, _year, _monthsShort) = (day, (short)year, (sbyte)(12 - months));
    }

    /// <summary>The last day, where it is known.</summary>
    public DateOnly? End => _day == 0 ? null : DateOnly.FromDayNumber(_day);

    /// <summary>The year in which it ends. An end in the first week of January belongs to the year before.</summary>
    public int? Year => _year == 0 ? null : _year;

    /// <summary>The length in months.</summary>
    public int Months => 12 - _monthsShort;

    /// <summary>Orders periods in time. Within a year, a period with no date comes last.</summary>
    internal long SortKey => ((long)_year << 40) | ((long)(_day == 0 ? int.MaxValue : _day) << 8) | (uint)Months;

    /// <summary>A period of which only the year is known.</summary>
    public static Period OfYear(int year, int months = 12)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(year, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(year, 9999);
        return new(0, year, months);
    }

    /// <summary>A period that ends on a known day.</summary>
    public static Period Ending(DateOnly end, int months = 12) =>
        new(end.DayNumber, end.DayOfYear <= 7 ? end.Year - 1 : end.Year, months);

    /// <summary>The end date as <c>2024-03-31</c>, else the year, else an empty string.</summary>
    public override string ToString() =>
        End?.ToString("O", CultureInfo.InvariantCulture) ?? Year?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>The period between two days, both included. Years of 52 or 53 weeks come to twelve months.</summary>
    internal static Period? Between(DateOnly start, DateOnly end) =>
        (int)Math.Round((end.DayNumber - start.DayNumber + 1) / 30.4375) is var months and >= 1 and <= 24
            ? Ending(end, months)
            : null;

    internal Period WithMonths(int months) => new(_day, _year, months);

    /// <summary>Whether this has the same length as <paramref name="other"/> and ends about so many years after.</summary>
    internal bool Follows(Period other, int years) =>
        Months == other.Months
        && _year != 0
        && other._year != 0
        && (
            _day != 0 && other._day != 0
                ? Math.Abs(_day - other._day - (365.25 * years)) <= 15
                : _year - other._year == years
        );
}
