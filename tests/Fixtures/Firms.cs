using CsCheck;
using static Waspada.Item;

namespace Waspada.Fixtures;

/// <summary>Made-up statements. Their figures are round, so that expected values can be worked out on paper.</summary>
internal static class Firms
{
    public static Dictionary<Item, double> Plain =>
        new()
        {
            [TotalAssets] = 1000,
            [CurrentAssets] = 400,
            [CurrentLiabilities] = 250,
            [TotalLiabilities] = 600,
            [Equity] = 400,
            [RetainedEarnings] = 120,
            [Sales] = 900,
            [InterestExpense] = 30,
            [PretaxIncome] = 50,
            [NetIncome] = 40,
            [MarketValueOfEquity] = 750,
        };

    /// <summary>Balanced statements of all kinds, from thriving to insolvent.</summary>
    public static Gen<Dictionary<Item, double>> Any { get; } =
        Gen.Double[0.02, 0.98]
            .Array[10]
            .Select(share => new Dictionary<Item, double>
            {
                [TotalAssets] = 1e6,
                [CurrentAssets] = Math.Round(1e6 * share[0]),
                [Cash] = Math.Round(1e6 * share[0] * share[1]),
                [FixedAssets] = Math.Round(1e6 * (1 - share[0]) * share[2]),
                [TotalLiabilities] = Math.Round(1.4e6 * share[3]),
                [Equity] = 1e6 - Math.Round(1.4e6 * share[3]),
                [CurrentLiabilities] = Math.Round(1.4e6 * share[3] * share[4]),
                [TotalDebt] = Math.Round(1.4e6 * share[3] * share[5]),
                [LongTermDebt] = Math.Round(1.4e6 * share[3] * share[5] * (1 - share[4])),
                [RetainedEarnings] = Math.Round(1e6 * (share[6] - 0.6)),
                [Sales] = Math.Round(2e6 * share[7]),
                [InterestExpense] = Math.Round(5e4 * share[3]),
                [PretaxIncome] = Math.Round(4e5 * (share[8] - 0.5)),
                [NetIncome] = Math.Round(3e5 * (share[8] - 0.5)),
                [MarketValueOfEquity] = Math.Round(2e6 * share[9]),
            });

    /// <summary>The figures with some changed, and those given as null left out.</summary>
    public static Dictionary<Item, double> With(
        this Dictionary<Item, double> figures,
        params (Item Item, double? Value)[] changes
    ) =>
        figures
            .Where(figure => changes.All(change => change.Item != figure.Key))
            .Concat(
                changes
                    .Where(change => change.Value is not null)
                    .Select(change => KeyValuePair.Create(change.Item, change.Value.Value))
            )
            .ToDictionary();

    public static Statement AsStatement(
        this Dictionary<Item, double> figures,
        int months = 12,
        string industry = null,
        string currency = null
    ) => new PanelBuilder().Add("Alfa", Period.OfYear(2023, months), figures, currency, industry).Build()[0];

    /// <summary>One company's consecutive years, the last of them 2023.</summary>
    public static Panel Years(params Dictionary<Item, double>[] years) =>
        years
            .Index()
            .Aggregate(new PanelBuilder(), (builder, year) =>
                builder.Add("Alfa", Period.OfYear(2024 - years.Length + year.Index), year.Item, "USD")
            )
            .Build();

    public static Scored Scored(this Model model, Statement statement) => Assert.IsType<Scored>(model.Score(statement));
}
