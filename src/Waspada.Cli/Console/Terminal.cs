using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Waspada.Cli;

/// <summary>Everything that a command takes from its surroundings, so that tests can stand in for them.</summary>
internal sealed partial record Terminal(
    Func<Stream> OpenInput,
    Stream Output,
    TextWriter Error,
    Func<string, string?> Variable
)
{
    private const int IndonesianOnWindows = 0x21;
    private const int StandardOutputOnWindows = -11;
    private const int StandardErrorOnWindows = -12;
    private const int EscapeCodesOnWindows = 4;

    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    public Func<int> WindowWidth { get; init; } = () => 0;

    public int Width =>
        int.TryParse(Variable("COLUMNS"), CultureInfo.InvariantCulture, out var columns) && columns > 0
            ? Math.Clamp(columns, 40, 1000)
        : (OutputIsTerminal || ErrorIsTerminal) && WindowWidth() is var window and > 0 ? Math.Max(window, 40)
        : 80;

    public bool AllowsColour => string.IsNullOrEmpty(Variable("NO_COLOR")) && Variable("TERM") != "dumb";

    public bool PrefersIndonesian =>
        Array.Find([Variable("LC_ALL"), Variable("LC_MESSAGES"), Variable("LANG")], value =>
            !string.IsNullOrEmpty(value)
        )
            is { } name
            ? name is "id" or ['i', 'd', '_' or '-' or '.', ..]
            : OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & 0x3FF) == IndonesianOnWindows;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            PrepareWindowsConsole();
        }

        var error = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
        return new(Console.OpenStandardInput, Console.OpenStandardOutput(), error, Environment.GetEnvironmentVariable)
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
            WindowWidth = () => Console.IsOutputRedirected && OperatingSystem.IsWindows() ? 0 : Console.WindowWidth,
        };
    }

    // The classic console starts in a legacy code page and shows escape codes as text.
    private static void PrepareWindowsConsole()
    {
        if (!Console.IsOutputRedirected || !Console.IsErrorRedirected)
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }

        foreach (
            var handle in (ReadOnlySpan<nint>)
                [GetStdHandle(StandardOutputOnWindows), GetStdHandle(StandardErrorOnWindows)]
        )
        {
            _ = GetConsoleMode(handle, out var mode) != 0 ? SetConsoleMode(handle, mode | EscapeCodesOnWindows) : 0;
        }
    }

    [LibraryImport("kernel32")]
    private static partial ushort GetUserDefaultUILanguage();

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint handle, out int mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint handle, int mode);
}
