namespace Waspada.Cli;

internal static class ModelsCommand
{
    public static readonly Verb Verb = new(
        "models",
        "[ID] [INPUT...]",
        new(
            "The catalogue, one model in full, or the models that an input can feed",
            "Katalog model, rincian sebuah model, atau model yang cocok dengan suatu masukan"
        ),
        [Flag.Cutoff, Flag.Ebit, .. Flag.Reading, .. Flag.Writing],
        [
            "waspada models",
            "waspada models springate",
            "waspada models statements.xlsx",
            "waspada models altman-private --out my-model.json",
        ],
        Run
    );

    private static int Run(Invocation run)
    {
        var operands = run.Arguments.Operands.ToLookup(IsInput);
        var models = run.ChooseModels(operands[false].DefaultIfEmpty("all"));
        return run.Finish(
            operands[true].Any()
                ? new CoverageOutput(models.Score(run.Read([.. operands[true]])))
                : new ModelsOutput(models.Models)
        );
    }

    private static bool IsInput(string operand) =>
        Models.Find(operand) is null
        && operand != "all"
        && !ModelReader.IsModelFile(operand)
        && (
            operand == "-"
            || Path.Exists(operand)
            || Path.HasExtension(operand)
            || operand.AsSpan().ContainsAny('*', '?')
        );
}
