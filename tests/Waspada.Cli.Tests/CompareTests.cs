namespace Waspada.Cli.Tests;

public sealed class CompareTests : IDisposable
{
    // Grover's score is 0.057 + 1.65 x the first ratio here, and Zmijewski's -4.304 + 5.7 x the last.
    private const string Six = """
        company,year,working_capital_to_assets,ebit_to_assets,net_income_to_assets,current_ratio,liabilities_to_assets,distressed
        A,2020,-0.5,0,0,1,0.9,1
        B,2020,-0.035,0,0,1,0.2,1
        C,2020,0.2,0,0,1,0.3,1
        D,2020,-0.2,0,0,1,0.8,0
        E,2020,0.3,0,0,1,0.4,0
        F,2020,0.4,0,0,1,,0
        """;

    private const string Years = """
        company,year,working_capital_to_assets,ebit_to_assets,net_income_to_assets,equity,ebit,interest_expense
        A,2019,0.1,0.1,0.1,5,9,-3
        A,2020,0.2,0.1,-0.1,5,2,-3
        A,2021,0.3,0.1,-0.1,-5,2,3
        B,2021,0.4,0.1,-0.1,5,9,
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Counts_errors_as_the_studies_do_and_grey_as_neither()
    {
        var grover = Run.Piping(Six, "compare", "-", "--model", "grover", "--format", "csv").Rows.Single();

        // Of nine pairs, the healthy D is ranked riskier than B and C.
        Assert.Equal("grover,6,2,1,3,3,1,1,0.5000,0.7778", string.Join(',', grover.Values.Take(10)));
    }

    [Fact]
    public void Grey_is_no_alarm()
    {
        var grover = Run.Piping(Six, "compare", "-", "--model", "grover", "--format", "json")
            .Json.GetProperty("models")[0];
        double Rate(string name) => grover.GetProperty(name).GetProperty("value").GetDouble();

        Assert.Equal([1 / 3.0, 2 / 3.0, 0.5], [Rate("sensitivity"), Rate("specificity"), Rate("precision")]);
    }

    [Fact]
    public void Ranks_on_the_statements_that_all_models_score()
    {
        var verdict = Run.Piping(Six, "compare", "-", "--format", "json").Json.GetProperty("verdict");

        Assert.Equal("too-close", verdict.GetProperty("kind").GetString());
        Assert.Equal(1, verdict.GetProperty("statements_left_out").GetInt32());
        Assert.Equal(4 / 6.0, verdict.GetProperty("ranking")[0].GetProperty("auc").GetDouble(), 12);
    }

    [Theory]
    [InlineData("loss", 0, 3, 1)]
    [InlineData("loss", 1, 2, 0)]
    [InlineData("two-losses", 0, 1, 2)]
    [InlineData("negative-equity", 2, 1, 0)]
    [InlineData("interest-cover", 0, 2, 1)]
    [InlineData("all", 0, 4, 0)]
    public void A_rule_gives_outcomes(string rule, int horizon, int distressed, int healthy)
    {
        var run = Run.Piping(
            Years,
            "compare",
            "-",
            "--outcome-rule",
            rule,
            "--horizon",
            $"{horizon}",
            "--format",
            "json"
        );
        var outcomes = run.Json.GetProperty("outcomes");

        Assert.Equal(distressed, outcomes.GetProperty("distressed").GetInt32());
        Assert.Equal(healthy, outcomes.GetProperty("healthy").GetInt32());
        Assert.Equal(horizon == 0 && rule != "all", run.Errors.Contains("outcome-from-inputs"));
    }

    [Fact]
    public void A_horizon_reaches_an_outcome_in_a_year_without_a_statement()
    {
        var outcomes = _scratch.Write("outcomes.csv", "company,year,distressed\nA,2022,1\nB,2022,0\n");

        var run = Run.Piping(Years, "compare", "-", outcomes, "--horizon", "1", "--format", "csv");

        Assert.Equal("1.0000", run.Rows.Single()["auc"]);
    }

    [Fact]
    public void Says_so_when_no_model_has_its_inputs() =>
        Assert.Contains("nothing to compare", Run.Piping(Six, "compare", "-", "--model", "altman").Prose);

    [Fact]
    public void Without_outcomes_there_are_only_zones()
    {
        Assert.StartsWith(
            "model,scored,distress,grey,safe\n",
            Run.Piping(Years, "compare", "-", "--format", "csv").Output
        );
        Assert.Contains("Without outcomes", Run.Piping(Years, "compare", "-").Prose);
    }

    [Theory]
    [InlineData("failure", "0.7778")]
    [InlineData("strength", "")]
    public void A_model_without_zones_has_an_auc_only_if_it_predicts_failure(string purpose, string auc)
    {
        var model = _scratch.Write(
            "model.json",
            $$"""{ "version": 1, "id": "own", "purpose": "{{purpose}}", "terms": [{ "weight": 1, "ratio": "working_capital_to_assets" }] }"""
        );

        var row = Run.Piping(Six, "compare", "-", "--model", model, "--format", "csv").Rows.Single();

        Assert.Equal(("6", "", "", auc), (row["scored"], row["distress"], row["accuracy"], row["auc"]));
        Assert.Equal(0, Run.Piping(Six, "compare", "-", "--model", model).ExitCode);
    }

    [Theory]
    [InlineData("en", 1)]
    [InlineData("id", 2)]
    [InlineData("en", 4)]
    [InlineData("id", 6)]
    public void Any_sample_fits_eighty_columns(string language, int rows)
    {
        var input = string.Join('\n', Six.Split('\n').Take(rows + 1));

        var run = Run.Piping(input, "compare", "-", "--model", "all", "--bootstrap", "100", "--lang", language);

        Assert.Equal(0, run.ExitCode);
        Assert.All(run.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void The_listed_companies_do_not_crown_the_most_accurate_model()
    {
        var input = Repository.Shared("studies/listed-soe/input.csv");
        string[] command = ["compare", input, "--model", "altman-nonmanufacturing,springate,zmijewski"];

        var rows = Run.Of([.. command, "--format", "csv"]).Rows;

        Assert.Equal(["52 0.9941", "60 0.9824", "63 0.6341"], rows.Select(row => $"{row["correct"]} {row["auc"]}"));
        Assert.Contains("Altman Z'' ranks best", Run.Of(command).Prose);
        Assert.Contains("always saying safe would get 89.5%", Run.Of(command).Prose);
    }

    [Fact]
    public void One_outcome_gives_no_auc_and_says_why()
    {
        var input = Repository.Shared("studies/agriculture-soe/input.csv");
        string[] command = ["compare", input, "--model", "altman-private,springate,zmijewski"];

        Assert.Equal(
            ["14", "13", "8"],
            Run.Of([.. command, "--format", "csv"]).Rows.Select(row => row["correct"] + row["auc"])
        );
        Assert.Contains("only one outcome occurs", Run.Of(command).Prose);
    }

    [Fact]
    public void The_us_failures_give_the_auc_of_scikit_learn()
    {
        var input = Repository.Shared("outcomes/us-1999-2014.csv");

        var rows = Run.Of("compare", input, "--model", "altman,zmijewski", "--format", "csv").Rows;

        Assert.Equal(["0.7674", "0.7985"], rows.Select(row => row["auc"]));
    }
}
