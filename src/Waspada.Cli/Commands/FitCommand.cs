using System.Text;
using Waspada.Analysis;

namespace Waspada.Cli;

internal static class FitCommand
{
    private static readonly FitOptions Defaults = new();

    private static readonly Flag Method = new(
        "--method",
        "logit|probit|lda|boosted",
        new(
            "Logit (the default), probit, discriminant analysis or boosted trees",
            "Regresi logistik (bawaan), probit, analisis diskriminan, atau boosted trees"
        )
    );

    private static readonly Flag Model = Flag.Model with
    {
        Summary = new("Use this model's ratios, and compare with it", "Pakai rasio model ini, dan bandingkan hasilnya"),
    };

    private static readonly Flag Ratios = new(
        "--ratios",
        "LIST",
        new(
            "Ratios such as current_ratio or cash/total_assets, separated by commas. Default: all that the data can feed",
            "Rasio seperti current_ratio atau cash/total_assets, dipisah koma. Bawaan: semua yang datanya tersedia"
        )
    );

    private static readonly Flag Winsorise = new(
        "--winsorise",
        "PERCENT",
        new(
            "Pull in this share of each ratio's values at each end, often 1. Default: none",
            "Winsorisasi sekian persen nilai tiap rasio di kedua ujung, lazimnya 1. Bawaan: tidak ada"
        )
    );

    private static readonly Flag TestFrom = new(
        "--test-from",
        "YEAR",
        new(
            "Test on this year and later ones. Default: the last fifth of the years, or folds if they hold few failures",
            "Uji pada tahun ini dan sesudahnya. Bawaan: seperlima tahun terakhir, atau validasi silang bila kasus distress sedikit"
        )
    );

    private static readonly Flag Folds = new(
        "--folds",
        "N",
        new(
            "Test by so many folds that keep each company together",
            "Uji dengan validasi silang sekian lipatan menurut perusahaan"
        )
    );

    private static readonly Flag Trees = new(
        "--trees",
        "N",
        new(
            $"The size of a boosted model. Default: {Defaults.Trees}",
            $"Banyaknya pohon pada boosted trees. Bawaan: {Defaults.Trees}"
        )
    );

    private static readonly Flag Seed = new(
        "--seed",
        "N",
        new(
            $"The same seed gives the same file. Default: {Defaults.Seed}",
            $"Seed yang sama menghasilkan berkas yang sama. Bawaan: {Defaults.Seed}"
        )
    );

    private static readonly Flag Source = new(
        "--source",
        "TEXT",
        new("Credit for the data, kept in the model's file", "Sumber data, untuk dicatat di berkas model")
    );

    // Not Flag.Out, which would send the summary to the file in place of the model.
    private static readonly Flag Out = new(
        "--out",
        "MODEL.json",
        new("Save the model; the file's name becomes its id", "Simpan modelnya; nama berkas menjadi id model")
    );

    public static readonly Verb Verb = new(
        "fit",
        "INPUT...",
        new("Fit a model of your own to real outcomes", "Estimasi model Anda sendiri dari kondisi aktual"),
        [
            Method,
            Model,
            Ratios,
            Winsorise,
            TestFrom,
            Folds,
            Trees,
            Seed,
            Source,
            Out,
            Flag.Ebit,
            .. Flag.Reading,
            Flag.Format,
            Flag.Lang,
        ],
        [
            "waspada fit data.csv --method logit --out my-model.json",
            "waspada fit data.csv --method lda --model altman --winsorise 1",
            "waspada fit data.csv --method boosted --test-from 2022 --out trees.json",
            "waspada score new.csv --model my-model.json",
        ],
        Run
    );

    private static int Run(Invocation run)
    {
        var (arguments, locale) = (run.Arguments, run.Locale);
        var (options, file) = (OptionsOf(run), ModelFileOf(arguments));

        // A mistyped format must show now, not after the fit.
        arguments.Choice<OutputFormat>(Flag.Format);
        var panel = run.Read();
        run.Add(Checks.Run(panel));
        FitResult result;
        using (var progress = run.Progress(locale["Growing trees", "Menyusun pohon"]))
        {
            result = Fit.Of(panel, options with { Progress = progress });
        }

        if (result is not FittedModel fit)
        {
            Warn(run, result);
            throw run.GiveUp(locale.Describe((NoFit)result));
        }

        file?.Write(stream => stream.Write(Encoding.UTF8.GetBytes(fit.ToJson())));
        var exitCode = run.Finish(new FitOutput(fit, listsWarnings: false));
        Warn(run, fit);
        run.Notices.Space();
        run.Notices.Say(NextStep(arguments[Out], locale));
        return exitCode;
    }

    private static FitOptions OptionsOf(Invocation run)
    {
        var arguments = run.Arguments;
        var method = arguments.Choice<FitMethod>(Method) ?? Defaults.Method;
        Refuse(arguments, Folds, when: arguments.Has(TestFrom), TestFrom.Name);
        Refuse(arguments, method == FitMethod.Boosted ? Winsorise : Trees, when: true, $"{Method.Name} {method.Id()}");

        var named = arguments.List(Model).Any() ? run.ChooseModels(arguments.List(Model)).Models : [];
        var ratios = named
            .SelectMany(model => model.Ratios)
            .Concat(arguments.List(Ratios).Select(name => RatioOf(name, arguments)));
        return new()
        {
            Method = method,
            Id = IdOf(arguments[Out]),
            Source = arguments[Source],
            Ratios = ratios.DistinctBy(ratio => ratio.Id).ToList() is { Count: <= ModelFile.MostRatios } few
                ? few
                : throw new UsageException(
                    run.Locale[
                        $"A model takes at most {ModelFile.MostRatios} ratios.",
                        $"Sebuah model memuat paling banyak {ModelFile.MostRatios} rasio."
                    ]
                ),

            // A boosted model may have been fitted on these very statements, which would make it an unfair rival.
            Rivals =
            [
                .. Defaults.Rivals.Union(named.OfType<LinearModel>().Where(model => model.Purpose == Purpose.Failure)),
            ],
            Winsorise = WinsorisedShare(arguments),
            TestFrom = arguments.Integer(TestFrom, 1, 9999),
            Folds = arguments.Integer(Folds, FitOptions.FewestFolds, FitOptions.MostFolds),
            Trees = arguments.Integer(Trees, FitOptions.FewestTrees, ForestFile.MostTrees) ?? Defaults.Trees,
            Seed = arguments.Integer(Seed, 0, int.MaxValue) ?? Defaults.Seed,
        };
    }

    private static void Refuse(Arguments arguments, Flag flag, bool when, string other)
    {
        if (when && arguments.Has(flag))
        {
            throw new UsageException(
                arguments.Locale[
                    $"{flag.Name} does not go with {other}.",
                    $"{flag.Name} tidak dapat dipakai bersama {other}."
                ]
            );
        }
    }

    private static Ratio RatioOf(string name, Arguments arguments)
    {
        var locale = arguments.Locale;
        if (name.Split('/', StringSplitOptions.TrimEntries) is [var above, var below])
        {
            return Ratio.Of(ItemOf(above), ItemOf(below));
        }

        var hint = Models.Find(name) is null
            ? ""
            : locale[
                $" For that model's ratios, use --model {name}.",
                $" Untuk rasio model itu, pakai --model {name}."
            ];
        return FinancialRatios.Find(name.ToLowerInvariant())
            ?? throw new UsageException(
                locale.Unknown(locale["ratio", "rasio"], name, FinancialRatios.All.Select(ratio => ratio.Id)) + hint
            );

        Item ItemOf(string id) =>
            Items.Find(id.ToLowerInvariant())
            ?? throw new UsageException(locale.Unknown(locale["item", "pos"], id, Items.All.Select(Items.Id)));
    }

    private static double WinsorisedShare(Arguments arguments)
    {
        const double MostPercent = 100 * FitOptions.MostWinsorised;
        var text = arguments[Winsorise] ?? "0";
        return
            arguments.Number(Winsorise, text.TrimEnd('%').Replace(',', '.')) is var percent and >= 0 and <= MostPercent
            ? percent / 100
            : throw arguments.Invalid(
                Winsorise,
                text,
                arguments.Locale[$"a percentage from 0 to {MostPercent}", $"persentase 0 sampai {MostPercent}"]
            );
    }

    private static string IdOf(string? path)
    {
        var name = Path.GetFileNameWithoutExtension(path ?? "");
        var id = string.Concat(
                name.Select(letter => ModelFile.IsIdLetter(letter) ? letter : '-').Take(ModelFile.LongestId)
            )
            .Trim('-', '_', '.');
        return ModelFile.IsId(id) ? id : Defaults.Id;
    }

    private static OutputFile? ModelFileOf(Arguments arguments)
    {
        if (arguments[Out] is not { } path)
        {
            return null;
        }

        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw arguments.Invalid(Out, path, arguments.Locale["a name that ends in .json", "nama berakhiran .json"]);
        }

        var file = new OutputFile(path, arguments.Locale);
        var inputs = arguments.Operands.Where(operand => operand != "-").SelectMany(InputFile.Find);
        file.Verify([.. inputs.Select(input => input.FullPath).OfType<string>(), .. arguments.List(Model)]);
        return file;
    }

    private static void Warn(Invocation run, FitResult result)
    {
        if (result.Warnings.Count > 0 && result is FittedModel && run.Findings.Count == 0)
        {
            run.Notices.Space();
        }

        foreach (var warning in result.Warnings)
        {
            run.Notices.Say(
                $"{run.Locale.Name(Severity.Warning)}: {run.Locale.Describe(warning)} [{warning.Kind.Id()}]"
            );
        }
    }

    private static string NextStep(string? path, Locale locale) =>
        path is null
            ? locale[
                "The model was not saved. Add --out MODEL.json to keep it.",
                "Model tidak disimpan. Tambahkan --out MODEL.json untuk menyimpannya."
            ]
            : locale[
                $"Wrote {path}. Use it with: waspada score FILE --model {path}",
                $"{path} telah ditulis. Pakai dengan: waspada score BERKAS --model {path}"
            ];
}
