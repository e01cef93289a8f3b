namespace Waspada.Cli;

internal static class ModelsCommand
{
    public static readonly Verb Verb = new(
        "models",
        "[ID]",
        new(
            "The catalogue, or one model's formula, zones and source",
            "Katalog model, atau rumus, zona dan sumber sebuah model"
        ),
        [Flag.Cutoff, .. Flag.Writing],
        ["waspada models", "waspada models springate", "waspada models altman-private --out my-model.json"],
        run => run.Finish(new ModelsOutput(run.ChooseModels(run.Arguments.Operands.DefaultIfEmpty("all")).Models))
    );
}
