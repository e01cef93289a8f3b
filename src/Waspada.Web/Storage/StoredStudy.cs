namespace Waspada.Web;

/// <summary>All that is kept of a study, but for its files' bytes.</summary>
/// <param name="Id">Its id in the workspace.</param>
/// <param name="Name">Its name.</param>
/// <param name="Revision">Counts its changes.</param>
/// <param name="Files">Its files, in the order imported.</param>
/// <param name="Amendments">The figures and outcomes that were changed by hand.</param>
/// <param name="Stars">The companies on its watchlist.</param>
/// <param name="Settings">The values of command-line options, by the option's name.</param>
internal sealed record StoredStudy(
    long Id,
    string Name,
    long Revision,
    IReadOnlyList<StoredFile> Files,
    Amendments Amendments,
    IReadOnlySet<string> Stars,
    IReadOnlyDictionary<string, string> Settings
);

/// <param name="Id">Its id in the workspace.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Name">Its name, unique in its study.</param>
/// <param name="Sha256">The hash of its bytes.</param>
/// <param name="Imported">When its import began, in UTC. The files of one import share it.</param>
/// <param name="Labels">A hash of its tables' labels, under which corrections are remembered; empty for a filing.</param>
/// <param name="Choices">How to read it, as JSON.</param>
internal sealed record StoredFile(
    long Id,
    FileKind Kind,
    string Name,
    string Sha256,
    string Imported,
    string Labels,
    string Choices
);

internal enum FileKind
{
    Input,
    Model,
    Printed,
}
