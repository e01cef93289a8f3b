using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using System.Text;
using Waspada.Web;

namespace Waspada.Cli;

internal static class ServeCommand
{
    private const int DefaultPort = 5417;

    private static readonly Flag Port = new(
        "--port",
        "N",
        new(
            $"The port on 127.0.0.1; 0 for any free one. Default: {DefaultPort}",
            $"Port di 127.0.0.1; 0 untuk port mana pun yang bebas. Bawaan: {DefaultPort}"
        )
    );

    private static readonly Flag Data = new(
        "--data",
        "DIR",
        new(
            "The folder that keeps your studies. Default: your data folder",
            "Folder tempat studi Anda disimpan. Bawaan: folder data Anda"
        )
    );

    private static readonly Flag NoBrowser = new(
        "--no-browser",
        null,
        new("Do not open a browser", "Jangan buka peramban")
    );

    public static readonly Verb Verb = new(
        "serve",
        "",
        new("The web app, on this computer only", "Aplikasi web, hanya di komputer ini"),
        [Port, Data, NoBrowser, Flag.Lang],
        ["waspada serve", "waspada serve --port 8080 --data studies/"],
        run => RunAsync(run).GetAwaiter().GetResult()
    );

    private static async Task<int> RunAsync(Invocation run)
    {
        var locale = run.Locale;
        var folder = Path.GetFullPath(
            run.Arguments[Data]
                ?? Path.Combine(
                    Environment.GetFolderPath(
                        Environment.SpecialFolder.LocalApplicationData,
                        Environment.SpecialFolderOption.DoNotVerify
                    ),
                    "Waspada"
                )
        );
        await using var app = await StartAsync(
            run.Arguments.Integer(Port, 0, ushort.MaxValue) ?? DefaultPort,
            folder,
            locale
        );
        run.Finish(stream =>
            stream.Write(
                Encoding.UTF8.GetBytes(
                    locale[$"Waspada is running at {app.Address}\n", $"Waspada berjalan di {app.Address}\n"]
                )
            )
        );
        run.Notices.Say(
            locale[
                $"Your studies are kept in {folder}. Press Ctrl+C to stop.",
                $"Studi Anda disimpan di {folder}. Tekan Ctrl+C untuk berhenti."
            ]
        );
        if (!run.Arguments.Has(NoBrowser) && run.IsInteractive)
        {
            OpenBrowser(app.Address);
        }

        await app.WaitAsync();
        return ExitCode.Done;
    }

    private static async Task<WebApp> StartAsync(int port, string folder, Locale locale)
    {
        var file = Path.Combine(folder, WebApp.WorkspaceName);
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                locale[
                    $"The folder {folder} cannot be made. Choose another with --data.",
                    $"Folder {folder} tidak dapat dibuat. Pilih yang lain dengan --data."
                ]
            );
        }

        try
        {
            return await WebApp.StartAsync(port, folder, locale);
        }
        catch (WorkspaceException fault)
        {
            throw new UsageException(
                fault.IsNewer
                    ? locale[
                        $"{file} is from a newer Waspada, and was left untouched. Update Waspada, or choose another folder with --data.",
                        $"{file} dibuat oleh Waspada yang lebih baru, dan tidak diubah. Perbarui Waspada, atau pilih folder lain dengan --data."
                    ]
                    : locale[
                        $"{file} cannot be opened as a workspace, and was left untouched. Choose another folder with --data.",
                        $"{file} tidak dapat dibuka sebagai ruang kerja, dan tidak diubah. Pilih folder lain dengan --data."
                    ]
            );
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            throw new UsageException(
                locale[
                    $"Port {port} is in use or not allowed. If Waspada is already running, open http://127.0.0.1:{port}; otherwise choose another with --port.",
                    $"Port {port} sedang dipakai atau tidak diizinkan. Bila Waspada sudah berjalan, buka http://127.0.0.1:{port}; bila belum, pilih port lain dengan --port."
                ]
            );
        }
    }

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser here, and the address is on the screen.
        }
    }
}
