using Waspada.Analysis;

namespace Waspada.Reports;

internal sealed class ComparisonOutput(Comparison comparison) : Output
{
    private const int MostCompanies = 30;
    private const int MostDisagreements = 10;
    private const int MostGroups = 20;

    private static readonly string[] ZoneColumns = ["model", "scored", "distress", "grey", "safe"];

    private static readonly string[] OutcomeColumns =
    [
        "correct",
        "type1_errors",
        "type2_errors",
        "accuracy",
        "auc",
        "auc_low",
        "auc_high",
    ];

    internal override IEnumerable<Block> Blocks(Locale locale) =>
        [
            .. VerdictBlocks.Verdict(comparison, locale),
            .. AccuracyBlocks.Accuracy(comparison, locale),
            .. AccuracyBlocks.Classification(comparison, locale),
            .. RankingBlocks.Ranking(comparison, locale),
            .. TestBlocks.OfPredictions(comparison, locale),
            .. ZoneBlocks.Counts(comparison, locale),
            .. ZoneBlocks.ByYear(comparison, locale, MostGroups),
            .. ZoneBlocks.BySector(comparison, locale, MostGroups),
            .. DescriptionBlocks.Statistics(comparison, locale),
            .. DescriptionBlocks.CompanyMeans(comparison, locale, MostCompanies),
            .. AgreementBlocks.Agreement(comparison, locale),
            .. AgreementBlocks.Disagreements(comparison, locale, MostDisagreements),
            .. TestBlocks.OfScores(comparison, locale),
            new Paragraph(locale.Disclaimer(), IsAside: true),
        ];

    internal override Book ToBook(Locale locale)
    {
        var live = new ScoreSheets(comparison.Scores, locale, comparison.HasOutcomes ? comparison.OutcomeOf : null);
        return new([.. Prose(locale), .. live.Sheets]) { InputSheet = live.InputsName, Locale = locale };
    }

    internal override void WriteCsv(Stream stream, Locale locale) =>
        CsvBuffer.Write(
            stream,
            comparison.HasOutcomes ? [.. ZoneColumns, .. OutcomeColumns] : ZoneColumns,
            comparison.Models,
            WriteRow
        );

    internal override object ToJson(Locale locale, Json context) => ComparisonJson.Of(comparison, locale).With(context);

    private void WriteRow(CsvBuffer csv, ComparedModel model)
    {
        csv.Text(model.Model.Id).Number(model.Counts.Scored);
        foreach (var zone in Enum.GetValues<Zone>())
        {
            csv.Number(model.Model.GivesZones ? model.Counts[zone] : null);
        }

        if (comparison.HasOutcomes)
        {
            var confusion = model.Confusion;
            csv.Number(confusion?.Correct).Number(confusion?.Type1Errors).Number(confusion?.Type2Errors);
            foreach (var fraction in (double?[])[confusion?.Accuracy, model.Auc, model.AucLow, model.AucHigh])
            {
                csv.Fixed(fraction ?? double.NaN, 4);
            }
        }
    }
}
