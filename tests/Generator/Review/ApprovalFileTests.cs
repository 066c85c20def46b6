using ProtocolHandbook.Protocols.Approvals;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Tests.Generator.Review;

public class ApprovalFileTests
{
    [Theory]
    [InlineData("\"a\\\"b\\\\c #119: [x], {y}\"")]
    [InlineData("\"title：止血\\n　次の行\\t𠮷\\u0007\\u2028終\"")]
    [InlineData("\"no\"")]
    public void Any_words_survive_in_a_snapshot(string words)
    {
        using var handbook = Scratch.From().Replace(Desk.Bleeding, "どんどん出てきます。, en: It keeps coming.", $"{words}, en: {words}").Approved();

        Assert.Equal(ApprovalState.Approved, handbook.State());
        Assert.NotNull(handbook.Load().Approvals["town/bleeding"].Snapshot);
    }

    [Fact]
    public void Every_shipped_protocol_is_a_draft_and_survives_in_a_snapshot()
    {
        using var scratch = Scratch.Shipped();
        var drafts = Repository.Shipped;
        Assert.Empty(drafts.Approvals);
        foreach (var protocol in drafts.Protocols)
        {
            var record = new Decision("x", new DateOnly(2024, 4, 1), Approves: true, []).AddTo(drafts, protocol, new Report())!;
            scratch.Write(record.File, ApprovalWriter.Write(record));
        }

        var records = scratch.Load().Approvals.Values;
        Assert.Equal(drafts.Protocols.Count, records.Count(record => record is { State: ApprovalState.Approved, Snapshot: not null }));
    }

    [Fact]
    public void A_snapshot_too_large_to_read_again_is_left_out()
    {
        var replies = string.Join(',', Enumerable.Repeat("ok", 50_000));
        using var handbook = Scratch.From().Replace(Desk.Bleeding, "  - id: watch\n", $"  - id: watch\n    replies: [{replies}]\n").Approved();

        Assert.Equal(ApprovalState.Approved, handbook.State());
        Assert.Null(handbook.Load().Approvals["town/bleeding"].Snapshot);
    }

    [Fact]
    public void Editing_the_snapshot_to_match_does_not_approve_a_change()
    {
        using var handbook = Scratch.From().Approved().TenMinutes().Replace(Desk.Record, "5分", "10分").Replace(Desk.Record, "5 minutes", "10 minutes");

        Assert.Equal(ApprovalState.Changed, handbook.State());
        Assert.Contains("the changes cannot be shown", handbook.Pages()("en/review/town/bleeding.html"));
    }

    [Fact]
    public void A_damaged_record_never_crashes_or_approves_other_content()
    {
        using var handbook = Scratch.From().Approved().TenMinutes();
        var sound = handbook.Read(Desk.Record);
        var random = new Random(6);
        string[] scraps = ["", "\n", "\"", "[", "]", ": ", "- ", "{}", "\0", "kind: step\n", "in: press\n"];
        for (var round = 0; round < 300; round++)
        {
            var at = random.Next(sound.Length);
            handbook.Write(Desk.Record, sound[..at] + scraps[random.Next(scraps.Length)] + sound[Math.Min(sound.Length, at + random.Next(60))..]);

            var read = HandbookReader.Read(handbook.Root, new Report());

            Assert.NotEqual(ApprovalState.Approved, read.ApprovalOf(read.Find("town/bleeding")!).State);
        }
    }
}
