using System.Globalization;

namespace Waspada;

/// <summary>
/// What a statement covers: its length, and its end date or only its year. The default is a year of unknown date.
/// </summary>
public readonly record struct Period
{
    // One word holds the day, the year and the months short of twelve, so that a period is passed in a register.
    private readonly long _bits;

    private Period(int day, int year, int months)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(months, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(months, 24);
        _bits = ((long)(12 - months) << 48) | ((long)year << 32) | (uint)day;
    }

    /// <summary>The last day, where it is known.</summary>
    public DateOnly? End => DayOrZero == 0 ? null : DateOnly.FromDayNumber(DayOrZero);

    /// <summary>The year in which it ends. An end in the first week of January belongs to the year before.</summary>
    public int? Year => YearOrZero == 0 ? null : YearOrZero;

    /// <summary>The length in months.</summary>
    public int Months => 12 - (int)(_bits >> 48);

    /// <summary>Orders periods in time. Within a year, a period with no date comes last.</summary>
    internal long SortKey =>
        ((long)YearOrZero << 40) | ((long)(DayOrZero == 0 ? int.MaxValue : DayOrZero) << 8) | (uint)Months;

    private int DayOrZero => (int)_bits;

    private int YearOrZero => (ushort)(_bits >> 32);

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

    internal Period WithMonths(int months) => new(DayOrZero, YearOrZero, months);

    /// <summary>Whether this has the same length as <paramref name="other"/> and ends about so many years after.</summary>
    internal bool Follows(Period other, int years) =>
        Months == other.Months
        && YearOrZero != 0
        && other.YearOrZero != 0
        && (
            DayOrZero != 0 && other.DayOrZero != 0
                ? Math.Abs(DayOrZero - other.DayOrZero - (365.25 * years)) <= 15
                : YearOrZero - other.YearOrZero == years
        );
}
