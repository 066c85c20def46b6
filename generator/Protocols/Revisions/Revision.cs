using ProtocolHandbook.Protocols.Questions;

namespace ProtocolHandbook.Protocols.Revisions;

public sealed record ProtocolRevision(string Key, Text Name, OutlineChanges Changes)
{
    /// <summary>Set where the whole protocol is new or deleted.</summary>
    public Text? Whole => Changes.Old.Outline.Parts.Count == 0 ? Sides.Added : Changes.New.Outline.Parts.Count == 0 ? Sides.Removed : null;
}

/// <summary>All that differs in meaning between two editions of a handbook.</summary>
public sealed record Revision(Handbook Old, Handbook New, IReadOnlyList<ProtocolRevision> Protocols, IReadOnlyList<ItemChange> Items, IReadOnlyList<FileChange> Files)
{
    public bool IsEmpty => Protocols.Count == 0 && Items.Count == 0 && Files.Count == 0;

    public static Revision Between(Edition old, Edition now)
    {
        var protocols =
            from key in now.Handbook.Keys.Union(old.Handbook.Keys)
            let before = old.Words(key)
            let after = now.Words(key)
            where before.Outline.Fingerprint != after.Outline.Fingerprint
            select new ProtocolRevision(key, NameOf(key, now.Handbook, old.Handbook), new OutlineChanges(before, after));
        var items = ItemChange.Between(Bank.Of(old.Handbook), Bank.Of(now.Handbook));
        return new Revision(old.Handbook, now.Handbook, [.. protocols], items, FileChange.Between(old, now));
    }

    public Text NameOf(string key) => NameOf(key, New, Old);

    private static Text NameOf(string key, params Handbook[] editions) => editions
        .Select(edition => edition.Find(key) is { } found ? new Text("{0}（{1}）", "{0} ({1})").With(found.Title, edition.AuthorityOf(found.Authority).Name) : null)
        .FirstOrDefault(name => name is not null) ?? Text.Both(key);
}
