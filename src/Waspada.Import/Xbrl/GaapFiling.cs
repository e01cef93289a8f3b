namespace Waspada.Import;

/// <summary>A filing under US GAAP or IFRS. Its periods are found from the dates of its facts.</summary>
internal sealed class GaapFiling
{
    private readonly XbrlReport _report;
    private readonly Taxonomy _taxonomy;
    private readonly string? _currency;
    private readonly Dictionary<Dates, Facts> _columns;

    private GaapFiling(XbrlReport report, List<XbrlFact> facts)
    {
        // Notes and convenience translations bring other currencies; the statements have the most facts.
        _report = report;
        _taxonomy = facts.CountBy(fact => fact.Taxonomy).MaxBy(count => count.Value).Key;
        _currency = facts.Select(CurrencyOf).OfType<string>().CountBy(currency => currency).DefaultIfEmpty().MaxBy(count => count.Value).Key;
        _columns = facts.Where(fact => fact.Taxonomy == _taxonomy && (CurrencyOf(fact) ?? _currency) == _currency)
            .GroupBy(fact => report.Contexts[fact.Context]!)
            .ToDictionary(column => column.Key, column => XbrlFiling.Column(column, column.Key.ToString()));
    }

    private IEnumerable<DateOnly> BalanceDates => _columns.Where(column => column.Key.Start is null && column.Value.ContainsKey("Assets")).Select(column => column.Key.End);

    private IEnumerable<Period> FlowPeriods => _columns.Keys.Select(dates => dates.Period).OfType<Period>().Where(period => period.Months <= 12).Distinct();

    /// <summary>The filing, or null if it has no balance sheet.</summary>
    public static GaapFiling? From(XbrlReport report) =>
        report.Facts.FindAll(fact => report.Contexts.GetValueOrDefault(fact.Context) is not null) is { Count: > 0 } facts
        && new GaapFiling(report, facts) is var filing && filing.BalanceDates.Any() ? filing : null;

    /// <param name="isSuperseded">Whether a later filing has already given the period that ends on a date.</param>
    public FilingTable Table(Func<DateOnly, bool> isSuperseded)
    {
        // A note may give assets at a later date, such as that of a sale; the statements' date also ends their flows.
        var ends = BalanceDates.OrderDescending().ToList();
        var end = ends.FirstOrDefault(date => FlowPeriods.Any(period => period.End == date), ends[0]);

        // An interim filing has the quarter and the year so far; only the latter has cash flows.
        var own = FlowPeriods.Where(period => period.End == end).DefaultIfEmpty(Period.Ending(end))
            .MaxBy(period => (FlowsOf(period)?.Count >= 3 || FlowPeriods.Count() == 1, period.Months));
        var table = new FilingTable(Filer(BalanceOf(end)!), _taxonomy, _report.Place);
        table.Add(own, isSuperseded(end) ? Standing.Comparative : Standing.Own, BalanceOf(end), FlowsOf(own));

        var earlier = FlowPeriods.Where(period => period.Months == own.Months && Enumerable.Range(1, 4).Any(years => own.Follows(period, years)))
            .OrderByDescending(period => period.End).ToList();
        foreach (var period in earlier)
        {
            var hasBalance = ends.Contains(period.End!.Value);
            var isWhole = hasBalance && own.Months == 12 && BalanceOf(period.End.Value)!.Count >= 4;
            table.Add(period, isWhole ? Standing.Comparative : Standing.Partial, isWhole ? BalanceOf(period.End.Value) : null, FlowsOf(period));
        }

        foreach (var date in ends.Where(date => date < end && !earlier.Exists(period => period.End == date)).Take(1))
        {
            table.Add(Period.Ending(date), Standing.Partial, own.Months < 12 || earlier.Count == 0 ? BalanceOf(date) : null, null);
        }

        return table;
    }

    private string? CurrencyOf(XbrlFact fact) => fact.Unit is null ? null : _report.Currencies.GetValueOrDefault(fact.Unit);

    private Facts? BalanceOf(DateOnly date) => _columns.GetValueOrDefault(new(null, date));

    private Facts? FlowsOf(Period period) =>
        _columns.Where(column => column.Key.Period == period).Select(column => column.Value).MaxBy(facts => facts.Count);

    private string? Cover(string concept) => _report.Cover.TryGetValue(concept, out var field) ? field.Text : null;

    private Filer Filer(Facts balance)
    {
        var name = Cover("EntityRegistrantName") ?? Cover("NameOfReportingEntityOrOtherMeansOfIdentification");
        var ticker = Cover("TradingSymbol")?.ToUpperInvariant() is { } symbol and not ("NONE" or "N/A") ? symbol : null;

        // Filings name no industry. A bank or insurer shows by its liabilities, and by having no current assets.
        var industry = _taxonomy.Read(Item.CurrentAssets.Id(), balance) is null
            ? Array.Find(["Bank", "Insurance"], kind => _taxonomy.Read(kind, balance) is not null)
            : null;
        return new(ticker ?? name ?? Path.GetFileNameWithoutExtension(_report.Place.File), name, _currency, Industry: industry);
    }
}
