namespace Waspada.Fixtures;

/// <summary>Finds the files that tests read: the repository's own, and the reference material beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    public static string File(string path) => Path.GetFullPath(path, Root);

    /// <summary>A path under <c>../shared</c>. Skips the test where that folder is absent.</summary>
    public static string Shared(string path)
    {
        var folder = File("../shared");
        Require(Directory.Exists(folder), "shared", "../shared is absent: its filings belong to their publishers.");
        return Path.GetFullPath(path, folder);
    }

    /// <summary>Skips the test for want of something, or fails it where WASPADA_REQUIRE lists that thing.</summary>
    public static void Require(bool present, string what, string reason)
    {
        var required = (Environment.GetEnvironmentVariable("WASPADA_REQUIRE") ?? "").Split(',').Contains(what);
        Assert.True(present || !required, reason);
        Assert.SkipUnless(present, reason);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!folder.EnumerateFiles("Waspada.slnx").Any())
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
