using System.Text;

namespace ProtocolHandbook.Tests.Journeys.Review;

public class CommentTests
{
    private const string Bleeding = "en/review/town/bleeding.html";
    private const string Status = ".comment-bar [role=status]";

    [Fact]
    public async Task A_comment_needs_a_name_survives_a_reload_and_is_saved_until_it_changes()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small);
        await visit.GoHostedAsync(Bleeding);
        await Expect(visit.Find(Status)).ToBeEmptyAsync();
        await WriteAsync(visit, "still-bleeding.stopped", "Check this arrow.");
        await visit.Find("[data-save-comments]").UseAsync();
        await Expect(visit.Find(Status)).ToHaveTextAsync("Enter your name first.");
        await visit.Page.Keyboard.TypeAsync("Member A");
        await visit.Page.Keyboard.PressAsync("Tab");

        await visit.GoHostedAsync("ja/review/town/bleeding.html");
        await Expect(visit.Find("[data-comment]")).ToHaveValueAsync("Check this arrow.");
        await visit.Page.RunAndWaitForDownloadAsync(() => visit.Find("[data-save-comments]").UseAsync());
        await Expect(visit.Find(Status)).ToContainTextAsync("「意見-Member A.json」を保存しました");
        await visit.AssertAccessibleAsync();

        await visit.Find("[data-comment]").EnterAsync("On second thoughts.");
        await Expect(visit.Find(Status)).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Another_name_starts_afresh_and_a_corrected_one_takes_the_comments_along()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, Bleeding);
        await SignAsync(visit, "Membr A");
        await visit.Find("[data-save-comments]").UseAsync();
        await Expect(visit.Find(Status)).ToContainTextAsync("no comments yet");
        await WriteAsync(visit, "watch", "Fine as it is.");

        await SignAsync(visit, "Member A");
        await Expect(visit.Find("[data-comment=watch]")).ToHaveValueAsync("");
        await Expect(visit.Find(Status)).ToContainTextAsync("The comments of Membr A are kept.");
        await visit.AssertAccessibleAsync();

        await visit.Find("[data-take-over]").UseAsync();
        await Expect(visit.Find("[data-comment=watch]")).ToHaveValueAsync("Fine as it is.");
        await Expect(visit.Find(Status)).ToHaveTextAsync("The comments are now under this name.");
        await Expect(visit.Find("[data-member]")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_bar_covers_no_comment_box_and_typing_in_it_leaves_the_page_still()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, Bleeding);
        await WriteAsync(visit, "still-bleeding", "First.");
        await WriteAsync(visit, "press", "Second.");
        var box = (await visit.Find("[data-comment=press]").BoundingBoxAsync())!;
        Assert.True(box.Y + box.Height <= (await visit.Find(".comment-bar").BoundingBoxAsync())!.Y);

        var place = await visit.Page.EvaluateAsync<double>("scrollY");
        var name = (await visit.Find("[data-member]").BoundingBoxAsync())!;
        await visit.Page.Mouse.ClickAsync(name.X + 5, name.Y + 5);
        await visit.Page.Keyboard.TypeAsync("Member A");

        await Expect(visit.Find("[data-member]")).ToHaveValueAsync("Member A");
        Assert.Equal(place, await visit.Page.EvaluateAsync<double>("scrollY"));
    }

    [Fact]
    public async Task With_storage_blocked_a_member_carries_on_from_a_saved_file()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small);
        await visit.Page.AddInitScriptAsync("Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })");
        await visit.GoAsync(Bleeding);
        await visit.Find("[data-my-comments] summary").UseAsync();
        await visit.Find("input[type=file]").AttachAsync(Repository.PathOf("tests/fixtures/formats/comments-1.json"));

        await Expect(visit.Find("[data-my-comments] [role=status]")).ToHaveTextAsync("Comments read from comments-1.json: 1.");
        await Expect(visit.Find("[data-comment=press]")).ToHaveValueAsync("3分では短いと思います。");
        await Expect(visit.Find("#press [data-stale]")).ToContainTextAsync("at least 3 minutes");
        await Expect(visit.Find(".comment-bar [role=alert]")).ToContainTextAsync("Save your comments as a file");
        await visit.AssertAccessibleAsync();
    }

    [Fact]
    public async Task A_comment_whose_step_changed_in_anything_but_its_words_says_so()
    {
        var sample = await File.ReadAllTextAsync(Repository.PathOf("tests/fixtures/formats/comments-1.json"));
        var onPresentWords = Encoding.UTF8.GetBytes(sample.Replace("at least 3 minutes", "at least 5 minutes", StringComparison.Ordinal));
        await using var visit = await Visit.OpenAsync(TestSite.Small, "en/review/comments.html");
        await Expect(visit.Find(".file-drop")).ToBeVisibleAsync();
        await visit.AssertAccessibleAsync();

        await visit.Find("input[type=file]").AttachAsync(new FilePayload { Name = "a.json", MimeType = "application/json", Buffer = onPresentWords });

        await Expect(visit.Find("[data-stale=changed]")).ToContainTextAsync("The step's words are the same.");
    }

    [Fact]
    public async Task Storage_that_fills_up_is_announced()
    {
        await using var visit = await Visit.OpenAsync(TestSite.Small, Bleeding);
        await Expect(visit.Find(".comment-bar [role=alert]")).ToBeEmptyAsync();
        await visit.Page.EvaluateAsync("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }");

        await WriteAsync(visit, "press", "Still here.");

        await Expect(visit.Find(".comment-bar [role=alert]")).ToContainTextAsync("Save your comments as a file");
    }

    private static async Task WriteAsync(Visit visit, string anchor, string words)
    {
        await visit.Find($"[data-comment-on='{anchor}']").UseAsync();
        await Expect(visit.Find($"[data-comment='{anchor}']")).ToBeFocusedAsync();
        await visit.Page.Keyboard.InsertTextAsync(words);
    }

    private static async Task SignAsync(Visit visit, string name)
    {
        await visit.Find("[data-member]").EnterAsync(name);
        await visit.Page.Keyboard.PressAsync("Tab");
    }
}
