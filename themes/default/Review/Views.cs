using ProtocolHandbook.Protocols.Approvals;
using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Theme.Review;

/// <summary>All that the committee is shown of one protocol. <see cref="Items"/> counts its questions in the bank.</summary>
public sealed record Dossier(Protocol Protocol, OutlineWords Words, ApprovalRecord Record, IReadOnlyList<OpenQuery> Unsettled, int Items)
{
    public Outline Outline => Words.Outline;

    /// <summary>Set where it has changed since approval, and the approved content is known.</summary>
    public OutlineChanges? Changes { get; private init; }

    public IEnumerable<Part> Reconstructed => Outline.Parts.Where(part => part.Find(RowKey.Reconstructed) is not null);

    /// <summary>Short enough to read out, and to compare with what the approve command prints.</summary>
    public string Code => Outline.Fingerprint[..8];

    public static Dossier Of(Handbook handbook, Protocol protocol, int items)
    {
        var words = new OutlineWords(Outliner.Of(handbook, protocol), handbook);
        var record = handbook.ApprovalOf(protocol);
        return new Dossier(protocol, words, record, handbook.UnsettledQueries(protocol), items)
        {
            Changes = record is { State: ApprovalState.Changed, Snapshot: { } approved } ? new OutlineChanges(new OutlineWords(approved, handbook), words) : null,
        };
    }
}

public sealed record DeskView(IReadOnlyList<Dossier> Dossiers, IReadOnlyList<Comparison> Comparisons);

public sealed record PacketView(Authority Authority, IReadOnlyList<(Dossier Dossier, Chart Chart)> Sections);

public sealed record CompareView(Comparison Comparison, IReadOnlyList<Dossier> Dossiers);
