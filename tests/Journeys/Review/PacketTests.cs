using System.Text;

namespace ProtocolHandbook.Tests.Journeys.Review;

public class PacketTests
{
    [Fact]
    public async Task The_packet_prints_on_A4_with_a_fresh_page_for_each_protocol_and_may_leave_out_the_whole_text()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, "ja/review.html");
        await visit.Find("main a[href$='review/town/index.html']").UseAsync();
        await Expect(visit.Find(".contents td.page-number")).ToHaveTextAsync(["1-1", "2-1", "3-1", "4-1"]);
        await Expect(visit.Find(".contents th.page-number")).ToBeVisibleAsync();
        await Expect(visit.Find("[data-sheet] svg[data-chart]")).ToHaveCountAsync(3);
        await Expect(visit.Find("#_sign-off .sign-off tbody tr")).ToHaveCountAsync(3);
        await Expect(visit.Find(".packet-text:visible")).ToHaveCountAsync(3);
        await visit.AssertAccessibleAsync();

        await visit.Find("[data-with-text]").TickAsync(false);
        await Expect(visit.Find(".packet-text:visible")).ToHaveCountAsync(0);
        var pdf = Encoding.Latin1.GetString(await visit.Page.PdfAsync(new() { PreferCSSPageSize = true }));

        // The cover, a page for each protocol, and the sign-off sheet.
        Assert.Equal(5, pdf.Split("/MediaBox [0 0 594.9").Length - 1);
    }
}
