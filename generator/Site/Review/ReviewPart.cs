using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Site.Charts;
using ProtocolHandbook.Site.Rendering;
using ProtocolHandbook.Theme.Review;

namespace ProtocolHandbook.Site.Review;

/// <summary>The committee's desk: a page for each protocol, a packet for each authority, comparisons, and comments.</summary>
internal static class ReviewPart
{
    public static SitePart Plan(Compiled compiled)
    {
        var handbook = compiled.Handbook;
        var items = compiled.Bank.CountBy(item => item.Protocol).ToDictionary();
        var dossiers = handbook.Protocols.Select(protocol => Dossier.Of(handbook, protocol, items.GetValueOrDefault(protocol.Key))).ToList();
        var comparisons = Comparison.In(handbook);
        return new SitePart(
        [
            Page.Of<DeskPage, DeskView>("review", _ => new(dossiers, comparisons)),
            Page.Of<CommentsPage>("review/comments"),
            .. dossiers.Select(dossier => Page.Of<DossierPage, Dossier>($"review/{dossier.Protocol.Key}", _ => dossier)),
            .. dossiers.GroupBy(dossier => dossier.Protocol.Authority).Select(group => Packet(handbook, group.Key, [.. group])),
            .. comparisons.Select(comparison => Page.Of<ComparePage, CompareView>($"compare/{comparison.Topic}", _ => new(
                comparison,
                [.. dossiers.Where(dossier => dossier.Protocol.Id == comparison.Topic)]))),
        ])
        {
            Data = [new DataFile("review", dossiers.Select(Targets))],
        };
    }

    private static Page Packet(Handbook handbook, string authority, IReadOnlyList<Dossier> dossiers) =>
        Page.Of<PacketPage, PacketView>($"review/{authority}/index", language => new(
            handbook.AuthorityOf(authority),
            [.. dossiers.Select(dossier => (dossier, ChartDrawer.Draw(handbook, dossier.Protocol, language, dossier.Changes?.Marked)))]));

    /// <summary>What can be commented on. See scripts/engine/comments/table.ts.</summary>
    private static object Targets(Dossier dossier) => new
    {
        dossier.Protocol.Key,
        dossier.Protocol.Title,
        Parts = dossier.Outline.Parts.Select(part => new
        {
            part.Anchor,
            Place = dossier.Words.Place(part),
            Words = OutlineWords.Full(part),
            Mark = dossier.Outline.DeepMark(part),
        }),
    };
}
