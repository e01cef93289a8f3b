using CsCheck;
using static Waspada.Item;

namespace Waspada.Tests;

public class PanelTests
{
    [Fact]
    public void The_prior_period_has_the_same_length_and_ends_about_a_year_earlier()
    {
        Period[] periods =
        [
            Ending(2023, 9, 30),
            Ending(2023, 12, 30, 3),
            Ending(2022, 9, 24),
            Ending(2022, 12, 31, 3),
            Ending(2020, 9, 26),
        ];
        var panel = periods
            .Aggregate(new PanelBuilder(), (builder, period) => builder.Add("A", period, Firms.Plain))
            .Build();
        Assert.Equal([periods[2], periods[3], null, null, null], panel.Select(statement => statement.Prior?.Period));
    }

    [Fact]
    public void A_year_matches_the_annual_statement_that_ends_in_it_or_in_the_first_week_after()
    {
        var panel = new PanelBuilder()
            .Add("A", Period.OfYear(2021), new Dictionary<Item, double> { [Sales] = 5 })
            .Add("A", Ending(2022, 1, 2), new Dictionary<Item, double> { [TotalAssets] = 9 })
            .Add("A", Ending(2022, 1, 2, 3), new Dictionary<Item, double> { [Sales] = 1 })
            .Build();
        Assert.Equal(
            [("2022-01-02", 12, 9, 5), ("2022-01-02", 3, null, 1)],
            panel.Select(s => (s.Period.ToString(), s.Period.Months, s[TotalAssets], s[Sales]))
        );
    }

    [Fact]
    public void A_filtered_statement_still_reaches_its_earlier_year() =>
        Assert.Equal(
            2022,
            Firms
                .Years(Firms.Plain, Firms.Plain)
                .Filter(statement => statement.Period.Year == 2023)
                .Single()
                .Prior?.Period.Year
        );

    [Fact]
    public void The_builder_refuses_what_is_no_number() =>
        Assert.Throws<ArgumentException>(() => Firms.Plain.With((Sales, double.NaN)).AsStatement());

    [Fact]
    public void Row_order_changes_no_score() =>
        Gen.Select(Firms.Any.Array[12], Gen.Shuffle(Enumerable.Range(0, 12).ToArray()))
            .ForAll(
                test =>
                {
                    IEnumerable<string> Scores(IEnumerable<int> order) =>
                        order
                            .Aggregate(new PanelBuilder(), (builder, i) =>
                                builder.Add($"C{i % 3}", Period.OfYear(2018 + (i / 3)), test.Item1[i], "USD")
                            )
                            .Build()
                            .SelectMany(statement =>
                                Models
                                    .All.OfType<LinearModel>()
                                    .Select(model => $"{statement} {model} {model.Score(statement)}")
                            )
                            .Order();

                    Assert.Equal(Scores(Enumerable.Range(0, 12)), Scores(test.Item2));
                },
                cases: 20
            );

    private static Period Ending(int year, int month, int day, int months = 12) =>
        Period.Ending(new(year, month, day), months);
}
