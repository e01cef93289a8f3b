namespace Waspada.Analysis;

/// <summary>Each company's mean score under each model, in the order first read.</summary>
internal sealed class CompanyMeans
{
    private readonly ScoreTable _scores;

    public CompanyMeans(ScoreTable scores)
    {
        _scores = scores;
        Statements = new int[scores.Panel.Ledger.History.Companies];
        Companies = scores.Panel.Filter(statement => Statements[Selection.CompanyCode(statement)]++ == 0);
        Means = Array.ConvertAll(scores.Columns, MeansOf);
    }

    /// <summary>The first statement of each company, which stands for it.</summary>
    public Panel Companies { get; }

    private int[] Statements { get; }

    private double[][] Means { get; }

    public int StatementsOf(Statement company) => Statements[Selection.CompanyCode(company)];

    /// <summary>The mean over the statements that the model at this position scored; NaN if it scored none.</summary>
    public double Of(Statement company, int model) => Means[model][Selection.CompanyCode(company)];

    private double[] MeansOf(ScoreColumn column)
    {
        var (means, counts) = (new double[Statements.Length], new int[Statements.Length]);
        Array.Fill(means, double.NaN);
        foreach (var statement in _scores.Panel.Where(column.Has))
        {
            // A running mean cannot overflow as a sum could.
            var company = Selection.CompanyCode(statement);
            var count = ++counts[company];
            means[company] =
                count == 1 ? column[statement] : double.Lerp(means[company], column[statement], 1.0 / count);
        }

        return means;
    }
}
