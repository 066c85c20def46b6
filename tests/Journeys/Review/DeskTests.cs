namespace ProtocolHandbook.Tests.Journeys.Review;

public class DeskTests
{
    private const string Bleeding = "en/review/town/bleeding.html";

    [Fact]
    public async Task A_comment_is_written_by_keyboard_survives_a_reload_and_stays_its_writers()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, options: Visit.Phone);
        await visit.GoHostedAsync(Bleeding);
        await visit.Find("[data-comment-on='still-bleeding.stopped']").PressAsync("Enter");
        await visit.Page.Keyboard.TypeAsync("Check this arrow.");
        await visit.Find("[data-save-comments]").PressAsync("Enter");
        await Expect(visit.Find(".comment-bar [role=status]")).ToHaveTextAsync("Enter your name first.");
        await visit.Page.Keyboard.TypeAsync("Member A");
        await visit.Page.Keyboard.PressAsync("Tab");

        await visit.GoHostedAsync("ja/review/town/bleeding.html");
        await Expect(visit.Find("[data-comment]")).ToHaveValueAsync("Check this arrow.");
        await Expect(visit.Find("[data-member]")).ToHaveValueAsync("Member A");
        await visit.AssertAccessibleAsync();

        await visit.Find("[data-member]").EnterAsync("Member B");
        await visit.Page.Keyboard.PressAsync("Tab");
        await Expect(visit.Find("[data-comment]")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task With_storage_blocked_a_member_carries_on_from_a_saved_file()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small);
        await visit.Page.AddInitScriptAsync("Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })");
        await visit.GoAsync(Bleeding);
        await visit.Find("[data-my-comments] summary").UseAsync();
        await visit.Find("input[type=file]").AttachAsync(Repository.PathOf("tests/fixtures/formats/comments-1.json"));

        await Expect(visit.Find("[data-comment=press]")).ToHaveValueAsync("3分では短いと思います。");
        await Expect(visit.Find("#press [data-stale]")).ToContainTextAsync("at least 3 minutes");
        await Expect(visit.Find(".comment-bar [role=alert]")).ToContainTextAsync("Save your comments as a file");
    }

    [Fact]
    public async Task The_learners_questions_load_when_asked_for()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, Bleeding);
        await Expect(visit.Find("script[src*='data-bank']")).ToHaveCountAsync(0);

        await visit.Find("[data-show-questions]").UseAsync();

        var question = visit.Find("[data-question='next-question/town/bleeding/still-bleeding.flowing/0']");
        await Expect(question.Locator("summary")).ToHaveTextAsync("The towel is soaked red.");
        await Expect(question.Locator("[data-right]")).ToContainTextAsync("Press a cloth on it");
        await Expect(visit.Find("[data-question*='town/headache']")).ToHaveCountAsync(0);
        await visit.AssertAccessibleAsync();
    }

    [Fact]
    public async Task The_packet_prints_on_A4_with_a_fresh_page_for_each_protocol()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, "ja/review/town/index.html");
        await Expect(visit.Find(".contents td.page-number")).ToHaveTextAsync(["1-1", "2-1", "3-1", "4-1"]);
        await Expect(visit.Find(".contents th.page-number")).ToBeVisibleAsync();
        await Expect(visit.Find("[data-sheet] svg[data-chart]")).ToHaveCountAsync(3);
        await Expect(visit.Find("#_sign-off .sign-off tbody tr")).ToHaveCountAsync(3);

        var pdf = System.Text.Encoding.Latin1.GetString(await visit.Page.PdfAsync(new() { PreferCSSPageSize = true }));

        // The cover, one or two pages for each protocol, and the sign-off sheet.
        Assert.InRange(pdf.Split("/MediaBox [0 0 594.9").Length - 1, 5, 8);
    }

    [Theory]
    [InlineData("ja/review.html")]
    [InlineData("en/compare/burns.html")]
    [InlineData("en/review/omagari-senboku/start-triage.html")]
    [InlineData("ja/review/kitakyushu/nosebleed.html")]
    [InlineData("ja/review/omagari-senboku/index.html")]
    public async Task Shipped_review_pages_are_accessible_on_a_phone(string address)
    {
        await using var visit = await Visit.OpenAsync(TestSite.Shipped, address, Visit.Phone);

        await visit.AssertAccessibleAsync();
    }
}
