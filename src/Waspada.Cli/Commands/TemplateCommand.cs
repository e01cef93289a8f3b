namespace Waspada.Cli;

internal static class TemplateCommand
{
    public static readonly Verb Verb = new(
        "template",
        "",
        new("The template: an empty sheet to fill in", "Templat: lembar kosong untuk diisi"),
        Flag.Writing,
        ["waspada template --out statements.xlsx", "waspada template --out laporan.xlsx --lang id"],
        Run
    );

    private static int Run(Invocation run)
    {
        if (run.Arguments.Operands is [var name, ..])
        {
            throw new UsageException(
                run.Locale[
                    $"Name the file with --out, as in: waspada template --out {name}",
                    $"Sebutkan berkasnya dengan --out, misalnya: waspada template --out {name}"
                ]
            );
        }

        return run.Finish(new TemplateOutput());
    }
}
