using static Waspada.Item;

namespace Waspada;

/// <summary>A part lies between zero and its total. Retained earnings are no such part: they may exceed equity.</summary>
internal static class PartChecks
{
    private static readonly Item[] NeverNegative =
    [
        TotalAssets,
        CurrentAssets,
        Cash,
        Receivables,
        Inventory,
        FixedAssets,
        TotalLiabilities,
        CurrentLiabilities,
        LongTermDebt,
        TotalDebt,
        Sales,
        MarketValueOfEquity,
        SharePrice,
        SharesOutstanding,
        EquityVolatility,
        UsdRate,
        SalesToAssets,
        LiabilitiesToAssets,
        CurrentLiabilitiesToAssets,
        MarketEquityToLiabilities,
        CurrentRatio,
    ];

    public static IEnumerable<Check> All() =>
        [
            .. Within(TotalAssets, CurrentAssets, Cash, Receivables, Inventory, FixedAssets),
            .. Within(CurrentAssets, Cash, Inventory),
            .. Within(TotalLiabilities, CurrentLiabilities, LongTermDebt, TotalDebt),
            .. Within(LiabilitiesToAssets, CurrentLiabilitiesToAssets),
            .. Array.ConvertAll(NeverNegative, item => new Check(FindingCode.NegativeAmount, [item], s =>
                s.Value(item) < 0
            )),
        ];

    private static Check[] Within(Item total, params Item[] parts) =>
        Array.ConvertAll(parts, part => new Check(FindingCode.PartExceedsTotal, [part, total], s =>
            s.Value(part) > s.Value(total) && s.Value(total) >= 0 && s.Differs(part, s.Value(total), total)
        ));
}
