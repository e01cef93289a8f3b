using CsCheck;
using static Waspada.Item;

namespace Waspada.Tests;

public class ScoreTableTests
{
    [Fact]
    public void Blocks_on_every_core_give_the_same_bits_as_one_statement_at_a_time() =>
        Firms
            .Any.Array[37]
            .ForAll(
                firms =>
                {
                    var builder = new PanelBuilder();
                    for (var i = 0; i < 20_001; i++)
                    {
                        builder.Add(
                            $"C{i}",
                            Period.OfYear(2020, i % 11 == 0 ? 6 : 12),
                            firms[i % 37].With((Levers.Moved[i % 17], null))
                        );
                    }

                    var scores = ScoreTable.Of(builder.Build(), Models.Default);
                    Assert.All(scores.Columns, column =>
                        Assert.Equal(
                            scores.Panel.Select(column.Model.Formula.At),
                            scores.Panel.Select(statement => column[statement])
                        )
                    );
                },
                cases: 1
            );

    [Fact]
    public void A_default_model_that_nothing_feeds_is_left_out_with_a_note()
    {
        var scores = ScoreTable.Of(Firms.Years(Firms.Plain.With((MarketValueOfEquity, null), (CurrentLiabilities, 0))));
        Assert.Equal(
            ["altman-private", "altman-nonmanufacturing", "springate", "zmijewski", "grover"],
            scores.Models.Select(model => model.Id)
        );
        Assert.Equal(
            "altman",
            scores.Findings.Single(group => group.Code == "model-left-out").Single().Arguments["model"]
        );
        Assert.Equal((0, 1), (scores.Count(Springate.Model).Scored, scores.Count(Springate.Model).Unscored));
    }

    [Theory]
    [InlineData("Bank", "grover", true)]
    [InlineData("Asuransi", "grover", true)]
    [InlineData("Bank", "bank-z", false)]
    [InlineData("Mining", "grover", false)]
    public void A_bank_or_insurer_gets_a_warning(string industry, string id, bool warns)
    {
        var panel = new PanelBuilder().Add("A", default, Firms.Plain, industry: industry).Build();
        Assert.Equal(
            warns,
            ScoreTable
                .Of(panel, [Models.Find(id)])
                .Findings.Any(group => group is { Code: "bank-or-insurer", Severity: Severity.Warning })
        );
    }
}
