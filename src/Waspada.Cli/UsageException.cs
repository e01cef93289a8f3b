namespace Waspada.Cli;

/// <summary>Ends a command that can do nothing. The message is for the user, in their language.</summary>
internal sealed class UsageException(string message) : Exception(message);

internal static class ExitCode
{
    /// <summary>Done, perhaps with warnings.</summary>
    public const int Done = 0;

    /// <summary>Done, but something could not be read, or a check or audit found something.</summary>
    public const int DoneWithFaults = 1;

    public const int NothingDone = 2;
}
