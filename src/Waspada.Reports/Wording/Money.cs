namespace Waspada.Reports;

/// <summary>Shows one statement's amounts in a unit that suits its size.</summary>
internal sealed class Money
{
    private readonly Locale _locale;
    private readonly double _unit;
    private readonly int _decimals;

    public Money(Statement statement, Locale locale)
    {
        // Amounts of unknown unit may be millions already, so they are left alone.
        var assets = Math.Abs(statement[Item.TotalAssets] ?? 0);
        var isKnown = statement.Table.Units[statement.Row] != UnitKnowledge.Unknown;
        _unit =
            !isKnown ? 1
            : assets >= 1e14 ? 1e9
            : assets >= 1e10 ? 1e6
            : assets >= 1e8 ? 1e3
            : 1;
        (_locale, _decimals) = (locale, assets < 10_000 ? 2 : 0);
        Name = (locale.UnitName(_unit), statement.Currency) switch
        {
            (null, null) => locale["the file's own unit", "satuan berkasnya"],
            (null, var currency) => currency,
            (var unit, null) => unit,
            var (unit, currency) => locale[$"{unit} of {currency}", $"{unit} {currency}"],
        };
    }

    /// <summary>What a shown amount must be multiplied by.</summary>
    public double Unit => _unit;

    /// <summary>Such as "millions of IDR".</summary>
    public string Name { get; }

    public string Of(double amount) => _locale.Number(amount / _unit, _decimals);

    public TableCell Cell(double? amount) => _locale.Cell(amount / _unit, _decimals);

    /// <summary>An item's value: an amount in this unit, and anything else as it is.</summary>
    public string Of(Item item, double value) => item.IsAmount() ? Of(value) : _locale.Exact(value);

    /// <summary>An amount that must be reached is rounded up, so that the shown one is enough.</summary>
    public string AtLeast(double amount) =>
        _locale.Number(Math.Ceiling(amount / _unit * Math.Pow(10, _decimals)) / Math.Pow(10, _decimals), _decimals);

    /// <summary>An amount that must not be passed is rounded down.</summary>
    public string AtMost(double amount) =>
        _locale.Number(Math.Floor(amount / _unit * Math.Pow(10, _decimals)) / Math.Pow(10, _decimals), _decimals);
}
