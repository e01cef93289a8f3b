namespace Waspada.Cli;

/// <summary>How a command ends whose result rests on scores.</summary>
internal static class ScoredResult
{
    /// <summary>Writes the result. Without a single score it holds only the reasons, and a script must not go on.</summary>
    public static int Finish(this Invocation run, Output output, ScoreTable scores)
    {
        var code = run.Finish(output);
        if (Array.Exists(scores.Columns, column => scores.Panel.Any(column.Has)))
        {
            return code;
        }

        run.Notices.Error(
            run.Locale[
                "No statement could be scored. `waspada models INPUT` shows which models the data can feed.",
                "Tidak ada laporan yang dapat diberi skor. `waspada models INPUT` menunjukkan model yang datanya tersedia."
            ]
        );
        return ExitCode.NothingDone;
    }
}
