namespace Waspada.Cli;

/// <summary>One run of a command: the steps that all commands share, from reading the inputs to the exit code.</summary>
internal sealed class Invocation
{
    private readonly Terminal _terminal;
    private readonly List<FindingGroup> _findings = [];
    private IReadOnlyList<TableReading> _readings = [];

    public Invocation(Arguments arguments, Terminal terminal)
    {
        (Arguments, _terminal, Notices) = (arguments, terminal, new(terminal, arguments.Locale));
        if (arguments[Flag.Lang]?.ToLowerInvariant() is { } language and not ("en" or "id"))
        {
            throw arguments.Invalid(Flag.Lang, language, Locale.List(["en", "id"], or: true));
        }

        File = arguments[Flag.Out] is { } path and not "-"
            ? new(path.Length > 0 ? path : throw arguments.Invalid(Flag.Out, path, Flag.Out.Value!), Locale)
            : null;
        File?.Verify([]);
    }

    public Arguments Arguments { get; }

    public Locale Locale => Arguments.Locale;

    public Notices Notices { get; }

    public OutputFile? File { get; }

    /// <summary>All that has been found so far, the most severe first.</summary>
    public IReadOnlyList<FindingGroup> Findings => FindingGroup.Fold(_findings);

    /// <summary>The format of --format, else that of --out's extension, else a table.</summary>
    private OutputFormat Format =>
        Arguments.Choice<OutputFormat>(Flag.Format)
        ?? File?.Extension switch
        {
            null or ".txt" => OutputFormat.Table,
            ".csv" => OutputFormat.Csv,
            ".json" => OutputFormat.Json,
            _ => throw Arguments.Invalid(
                Flag.Out,
                Arguments[Flag.Out]!,
                Locale[
                    "a name that ends in .csv, .json or .txt, or else --format",
                    "nama berakhiran .csv, .json atau .txt, atau opsi --format"
                ]
            ),
        };

    public void Add(IEnumerable<FindingGroup> findings) => _findings.AddRange(findings);

    public ModelChoice ChooseModels(IEnumerable<string>? names = null)
    {
        names ??= Arguments.List(Flag.Model);
        File?.Verify(names);
        var choice = new ModelChoice(Arguments, names);
        Add(choice.Findings);
        return choice.Models.Count > 0
            ? choice
            : throw GiveUp(Locale["No model could be loaded.", "Tidak ada model yang dapat dimuat."]);
    }

    /// <summary>Reads the inputs, shows how, and returns the statements that the user asked for.</summary>
    /// <param name="inputs">The inputs, if not all operands are.</param>
    /// <param name="allowPartial">Whether prices or half statements alone are enough to go on with.</param>
    public Panel Read(IReadOnlyList<string>? inputs = null, bool allowPartial = false)
    {
        inputs ??= Arguments.Operands;
        if (inputs.Count == 0)
        {
            throw new UsageException(
                Locale[
                    "Name a file or folder to read. --help shows examples.",
                    "Sebutkan berkas atau folder yang akan dibaca. --help menampilkan contohnya."
                ]
            );
        }

        var options = Arguments.ReadOptions();
        var files = inputs.Distinct().SelectMany(Find).ToList();
        File?.Verify(files.Select(file => file.FullPath).OfType<string>());
        ImportResult import;
        using (var progress = Progress(Locale["Reading", "Membaca"]))
        {
            import = StatementReader.Read(files, options with { Progress = progress }, CancellationToken.None);
        }

        Notices.Show(_readings = import.Readings);
        Add(import.Findings);
        if (!import.Panel.Any(statement => allowPartial || !statement.IsPartial))
        {
            throw GiveUp(Locale["No statement could be read.", "Tidak ada laporan keuangan yang dapat dibaca."]);
        }

        var panel = Arguments.Select(import.Panel);
        if (panel.Count < import.Panel.Count)
        {
            KeepFindingsAbout(panel);
        }

        return panel;
    }

    /// <summary>Reads, checks and scores, as every command that shows scores does.</summary>
    public ScoreTable Score()
    {
        var models = ChooseModels();
        var panel = Read();
        var scores = models.Score(panel);
        Add([.. Checks.Run(panel), .. scores.Findings]);
        return scores;
    }

    public ProgressBar Progress(string title) => new(_terminal, title);

    /// <summary>Writes the result and then the findings, and returns the exit code.</summary>
    public int Finish(Output output, bool showFindings = true)
    {
        // A script's output must not change with the machine's language, so only --lang translates CSV and JSON.
        var (format, toTerminal) = (Format, File is null && _terminal.OutputIsTerminal);
        var options = new OutputOptions
        {
            Language = format == OutputFormat.Table || Arguments.Has(Flag.Lang) ? Locale.Language : Language.English,
            Width = toTerminal || _terminal.Variable("COLUMNS") is not null ? _terminal.Width : 80,
            Colour = toTerminal && _terminal.AllowsColour,
            Findings = Findings,
            Readings = _readings,
        };
        return Finish(stream => output.Write(stream, format, options), showFindings);
    }

    public int Finish(Action<Stream> write, bool showFindings = true)
    {
        if (File is null)
        {
            write(_terminal.Output);
            _terminal.Output.Flush();
        }
        else
        {
            File.Write(write);
        }

        if (showFindings && _findings.Count > 0)
        {
            Notices.Space();
            Notices.Show(Findings);
        }

        if (File is not null && _terminal.ErrorIsTerminal)
        {
            Notices.Say(Locale[$"Wrote {Arguments[Flag.Out]}.", $"{Arguments[Flag.Out]} telah ditulis."]);
        }

        return _findings.Exists(group => group.Severity == Severity.Error) ? ExitCode.DoneWithFaults : ExitCode.Done;
    }

    /// <summary>Shows what has been found, which is usually the cause, and gives the exception that ends the command.</summary>
    public UsageException GiveUp(string message)
    {
        Notices.Show(Findings);
        return new(message);
    }

    private IReadOnlyList<InputFile> Find(string operand) =>
        operand == "-"
            ? [new("stdin", () => InputFile.ReadToEnd(_terminal.OpenInput(), new("stdin")))]
            : InputFile.Find(operand);

    // An error stays whatever it is about: it sets the exit code.
    private void KeepFindingsAbout(Panel panel)
    {
        var shown = panel.Select(statement => (statement.Company, statement.Period.Year)).ToHashSet();
        var kept = FindingGroup.Of(
            _findings
                .SelectMany(group => group)
                .Where(finding =>
                    finding.Severity == Severity.Error
                    || finding.Company is null
                    || shown.Contains((finding.Company, finding.Period?.Year))
                )
        );
        _findings.Clear();
        Add(kept);
    }
}
