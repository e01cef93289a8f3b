namespace Waspada.Reports.Tests;

/// <summary>LibreOffice Calc with a profile of its own, which is slow to make and so is shared by a class's tests.</summary>
public sealed class LibreOffice : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    internal Spreadsheet Recalculate(Spreadsheet workbook)
    {
        var program = Programs.Find(OperatingSystem.IsWindows() ? "soffice.com" : "soffice", "libreoffice");
        var name = $"{Guid.NewGuid():N}.xlsx";
        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(_scratch.PathOf("profile")).AbsoluteUri}",
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            _scratch.PathOf("out"),
            _scratch.Write(name, workbook.Save()),
        ];
        Programs.Run(new(program, arguments));
        return new(File.ReadAllBytes(_scratch.PathOf($"out/{name}")));
    }
}
