using ProtocolHandbook.Protocols.Approvals;

namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A changed file that is not a flow or a form: a scenario, a guide, a module, the glossary or the settings.</summary>
public sealed record FileChange(string Path, string? Title, IReadOnlyList<FileLine> Old, IReadOnlyList<FileLine> New)
{
    public string Name => Title is null ? Path : $"{Title} ({Path})";

    public static IReadOnlyList<FileChange> Between(Edition old, Edition now) =>
    [
        .. from path in Others(now).Union(Others(old)).Order(StringComparer.Ordinal)
           let before = FileLine.In(old, path)
           let after = FileLine.In(now, path)
           where !before.Select(Settled).SequenceEqual(after.Select(Settled))
           select new FileChange(path, TitleIn(after) ?? TitleIn(before), before, after),
    ];

    private static IEnumerable<string> Others(Edition edition) => edition.Files.Keys
        .Except(edition.Handbook.Protocols.Select(protocol => protocol.At.File))
        .Where(path => !path.StartsWith(ApprovalReader.Folder + "/", StringComparison.Ordinal));

    private static string Settled(FileLine line) => Spelling.Settle(line.Words(Language.En));

    private static string? TitleIn(List<FileLine> lines) => lines.FirstOrDefault(line => line.IsTitle)?.Value;
}
