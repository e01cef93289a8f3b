using DuckDB.NET.Data;

namespace Waspada.Benchmarks;

/// <summary>The six default scores and their zones, as an analyst would write them in DuckDB. It checks nothing.</summary>
internal static class DuckDbRival
{
    public static void Score(string input, string output)
    {
        static string Zone(string score, string distress, string safe) =>
            $"round({score}, 4), CASE WHEN {score} {distress} THEN 'distress' WHEN {score} {safe} THEN 'safe' WHEN {score} IS NOT NULL THEN 'grey' END";

        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = $"""
            COPY (
              WITH ratios AS (
                SELECT *, (current_assets - current_liabilities) / total_assets AS wc, retained_earnings / total_assets AS re,
                  (pretax_income + abs(interest_expense)) / total_assets AS ebit, sales / total_assets AS turnover,
                  net_income / total_assets AS roa, equity / total_liabilities AS cover
                FROM read_csv('{input}')),
              scores AS (
                SELECT company, year,
                  1.2 * wc + 1.4 * re + 3.3 * ebit + 0.6 * (market_value_of_equity / total_liabilities) + turnover AS z,
                  0.717 * wc + 0.847 * re + 3.107 * ebit + 0.42 * cover + 0.998 * turnover AS z1,
                  6.56 * wc + 3.26 * re + 6.72 * ebit + 1.05 * cover AS z2,
                  1.03 * wc + 3.07 * ebit + 0.66 * (pretax_income / current_liabilities) + 0.4 * turnover AS s,
                  -4.3 - 4.5 * roa + 5.7 * (total_liabilities / total_assets) - 0.004 * (current_assets / current_liabilities) AS x,
                  0.057 + 1.65 * wc + 3.404 * ebit - 0.016 * roa AS g
                FROM ratios)
              SELECT company, year, {Zone("z", "< 1.81", "> 2.99")}, {Zone("z1", "< 1.23", "> 2.9")}, {Zone(
                "z2",
                "< 1.1",
                "> 2.6"
            )},
                {Zone("s", "< 0.862", ">= 0.862")}, {Zone("x", "> 0", "<= 0")}, {Zone("g", "<= -0.02", ">= 0.01")}
              FROM scores
            ) TO '{output}' (HEADER)
            """;
        command.ExecuteNonQuery();
    }
}
