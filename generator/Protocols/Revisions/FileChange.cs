using ProtocolHandbook.Protocols.Approvals;
using ProtocolHandbook.Protocols.Reading.Yaml;

namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A changed file that is not a flow or a form: a scenario, a guide, a module, the glossary or the settings.</summary>
public sealed record FileChange(string Path, string? Title, IReadOnlyList<string> Old, IReadOnlyList<string> New)
{
    public string Name => Title is null ? Path : $"{Title} ({Path})";

    public static IReadOnlyList<FileChange> Between(Edition old, Edition now) =>
    [
        .. from path in Others(now).Union(Others(old)).Order(StringComparer.Ordinal)
           let before = Lines(old, path)
           let after = Lines(now, path)
           where !before.Select(Spelling.Settle).SequenceEqual(after.Select(Spelling.Settle))
           select new FileChange(path, TitleIn(after) ?? TitleIn(before), before, after),
    ];

    private static IEnumerable<string> Others(Edition edition) => edition.Files.Keys
        .Except(edition.Handbook.Protocols.Select(protocol => protocol.At.File))
        .Where(path => !path.StartsWith(ApprovalReader.Folder + "/", StringComparison.Ordinal));

    private static string? TitleIn(List<string> lines) =>
        lines.Select(line => line.Split(": ", 2)).FirstOrDefault(pair => pair is ["title" or "title.ja", _])?[1];

    /// <summary>A file's content as lines, without what has no meaning: comments, quoting, the order of keys and blank lines.</summary>
    private static List<string> Lines(Edition edition, string path)
    {
        if (!edition.Files.TryGetValue(path, out var text))
        {
            return [];
        }

        if (!path.EndsWith(".md", StringComparison.OrdinalIgnoreCase))
        {
            return [.. Values(text)];
        }

        var lines = text.Split('\n').Select(line => line.TrimEnd()).Where(line => line.Length > 0).ToList();
        var frontMatterEnd = lines is ["---", ..] ? lines.IndexOf("---", 1) : -1;
        return [.. Values(string.Join('\n', lines.Take(frontMatterEnd))), .. lines.Skip(frontMatterEnd + 1)];

        IEnumerable<string> Values(string yaml) => YamlParser.Parse(yaml, path, new Report()) is { } root ? Flatten(root, "") : [];
    }

    private static IEnumerable<string> Flatten(Node node, string path) => node switch
    {
        ScalarNode scalar => [$"{path}: {scalar.Value}"],
        ListNode list => list.Items.SelectMany(item => Flatten(item, Under(path, IdOf(item)))),
        _ => ((MapNode)node).Entries.OrderBy(entry => entry.Key, StringComparer.Ordinal).SelectMany(entry => Flatten(entry.Value, Under(path, entry.Key))),
    };

    private static string? IdOf(Node item) => ((item as MapNode)?.Entries.FirstOrDefault(entry => entry.Key == "id")?.Value as ScalarNode)?.Value;

    private static string Under(string path, string? key) => key is null ? path : $"{path}.{key}".TrimStart('.');
}
