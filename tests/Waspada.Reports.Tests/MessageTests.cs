namespace Waspada.Reports.Tests;

public sealed class MessageTests
{
    [Fact]
    public void Every_finding_has_a_message_in_each_language_with_the_same_arguments()
    {
        static IEnumerable<string> Arguments(string text) =>
            text.Split('{', '}').Where((_, i) => i % 2 == 1).Distinct().Order();

        Assert.All(Enum.GetValues<FindingCode>(), code =>
        {
            var (problem, remedy) = Message.Of(code);
            Assert.NotEmpty(problem.English);
            Assert.NotEmpty(problem.Indonesian);
            Assert.NotEqual(problem.English, problem.Indonesian);
            Assert.Equal(remedy.English.Length == 0, remedy.Indonesian.Length == 0);
            Assert.Equal(
                Arguments(problem.English + remedy.English),
                Arguments(problem.Indonesian + remedy.Indonesian)
            );
        });
    }
}
