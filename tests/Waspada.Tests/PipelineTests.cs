namespace Waspada.Tests;

public sealed class PipelineTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(2000)]
    public void Pieces_come_in_order(int count) =>
        Assert.Equal(Enumerable.Range(0, count), Run(count, _ => { }).Select(buffer => buffer.Single()));

    [Fact]
    public void A_fault_waits_for_its_turn_and_one_beyond_the_last_piece_taken_is_dropped()
    {
        static void FailAt100(int piece) => ArgumentOutOfRangeException.ThrowIfEqual(piece, 100);

        Assert.Equal(4950, Run(200, FailAt100).Take(100).Sum(buffer => buffer[0]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Run(200, FailAt100).Take(101).Sum(buffer => buffer[0]));
    }

    private static IEnumerable<List<int>> Run(int count, Action<int> visit) =>
        Pipeline.Run<int, List<int>>(Enumerable.Range(0, count), (buffer, piece) =>
        {
            visit(piece);
            buffer.Clear();
            buffer.Add(piece);
        });
}
