using ProtocolHandbook.Protocols.Approvals;
using ProtocolHandbook.Protocols.Revisions;

namespace ProtocolHandbook.Theme.Review;

/// <summary>All that the committee is shown of one protocol. <see cref="Items"/> counts its questions in the bank.</summary>
public sealed record Dossier(Protocol Protocol, OutlineWords Words, ApprovalRecord Record, IReadOnlyList<OpenQuery> Unsettled, int Items)
{
    public ProtocolOutline Outline => Words.Outline;

    /// <summary>Set where it has changed since approval, and the approved content is known.</summary>
    public OutlineChanges? Changes { get; private init; }

    public IEnumerable<Part> Reconstructed => Outline.Parts.Where(part => part.Has(RowKey.Reconstructed));

    public string Code => ProtocolOutline.CodeOf(Outline.Fingerprint);

    public static Dossier Of(Handbook handbook, Protocol protocol, int items)
    {
        var words = new OutlineWords(Outliner.Of(handbook, protocol), handbook);
        var record = handbook.ApprovalOf(protocol);
        var approved = record.State == ApprovalState.Changed ? record.Snapshot : null;
        return new Dossier(protocol, words, record, record.Unsettled(protocol), items)
        {
            Changes = approved is null ? null : new OutlineChanges(new OutlineWords(approved, handbook), words),
        };
    }
}
