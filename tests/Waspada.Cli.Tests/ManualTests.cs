namespace Waspada.Cli.Tests;

/// <summary>Keeps the manual true to the product.</summary>
public class ManualTests
{
    [Fact]
    public void The_readme_shows_what_its_first_command_prints()
    {
        var shown = File.ReadAllText(Repository.File("README.md")).Split("```text\n")[1].Split("```")[0];
        var printed = Run.Of("score", Repository.File("samples/agriculture.csv")).Output.Replace('\u00A0', ' ');
        Assert.All(shown.Split('\n'), line => Assert.Contains(line, printed));
    }

    [Fact]
    public void The_readme_lists_every_command()
    {
        var readme = File.ReadAllText(Repository.File("README.md"));
        Assert.All(App.Verbs, verb => Assert.Contains($"| `waspada {verb.Name}", readme));
    }

    [Fact]
    public void Every_finding_is_documented()
    {
        var page = File.ReadAllText(Repository.File("docs/findings.md"));
        Assert.All(Enum.GetValues<FindingCode>(), code => Assert.Contains($"`{code.Id()}`", page));
    }
}
