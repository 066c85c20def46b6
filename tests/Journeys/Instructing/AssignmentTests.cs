namespace ProtocolHandbook.Tests.Journeys.Instructing;

public class AssignmentTests
{
    [Fact]
    public async Task On_a_new_edition_the_changes_are_named_and_nobody_is_marked_wrong_for_them()
    {
        await using var author = await Classroom.PersonAsync();
        await author.GoAsync("ja/instructor.html");
        var code = await author.AssignAsync("test");
        var result = await Classroom.ResultOfAsync(code, "見本 一郎", Classroom.AllRight);

        using var sources = Scratch.From("classroom")
            .Replace("protocols/town/bleeding.yaml", "{ ja: 5分, en: 5 min }", "{ ja: 8分, en: 8 min }")
            .Replace("protocols/town/bleeding.yaml", "布は何枚使いますか", "布を何枚使いますか")
            .Replace("protocols/town/burns.yaml", "id: checks", "id: looks");
        using var revised = new TestSite(sources.Root);
        await using var person = await Classroom.PersonAsync(site: revised);
        await person.GoAsync($"ja/train.html#assignment={code}");
        await Expect(person.Find("[data-changes='2'] [data-change=revised]")).ToContainTextAsync("止血");
        await Expect(person.Find("[data-change=removed]")).ToContainTextAsync("熱傷");
        await person.BeginAsync("試験 花子");
        await person.AnswerAsync(new(Classroom.AllRight) { ["minutes"] = "8分" }, 3);
        var later = await person.Find("[name=result-code]").InputValueAsync();

        await person.GoAsync("ja/instructor.html#view=review");
        await person.PasteResultsAsync(result + later);
        await Expect(person.Find("[data-learner='見本 一郎']")).ToContainTextAsync("2/2 (100%)");
        await Expect(person.Find("[data-learner='試験 花子']")).ToContainTextAsync("3/3 (100%)");
        await Expect(person.Find("[data-left-out='3']")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Practice_explains_each_answer_keeps_its_place_in_the_other_language_and_can_be_done_again()
    {
        await using var person = await Classroom.PersonAsync();
        await person.GoAsync("ja/instructor.html");
        await person.GoAsync($"ja/train.html#assignment={await person.AssignAsync("practice")}");
        await person.BeginAsync("見本 一郎");
        await person.AnswerAsync(Classroom.AllRight, 3);
        await Expect(person.Find("[data-verdict=right]")).ToBeVisibleAsync();

        await person.Find("[data-language-switch]").UseAsync();
        await Expect(person.Find("[data-round-place]")).ToHaveTextAsync("Question 4 of 4");
        foreach (var (key, focused) in new[] { ("1", "[data-next]"), ("Enter", "[data-round-place]"), ("Tab", "[data-onward]"), ("Enter", "h1") })
        {
            await person.Page.Keyboard.PressAsync(key);
            await Expect(person.Find(focused)).ToBeFocusedAsync();
        }

        await Expect(person.Find("[data-record] [data-passed]")).ToHaveTextAsync("Passed");
        person.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await person.Find("[data-again]").UseAsync();
        await Expect(person.Find("[data-round-place]")).ToHaveTextAsync("Question 1 of 4");
    }

    [Fact]
    public async Task Two_people_on_one_PC_each_sit_the_test_and_keep_their_own_result()
    {
        await using var pc = await Classroom.PersonAsync();
        await pc.GoAsync("ja/instructor.html");
        await pc.GoAsync($"ja/train.html#assignment={await pc.AssignAsync("test")}");
        await pc.BeginAsync("見本 一郎");
        await pc.AnswerAsync(Classroom.AllRight, 4);
        await Expect(pc.Find("[data-score]")).ToHaveTextAsync("4/4 (100%)");

        await pc.Find("[data-someone-else] summary").UseAsync();
        await pc.BeginAsync("試験 花子");
        await pc.Page.GetByRole(AriaRole.Button, new() { Name = "始める" }).UseAsync();
        await pc.AnswerAsync(new(Classroom.AllRight) { ["checks"] = "9回" }, 4);
        await Expect(pc.Find("[data-record]")).ToContainTextAsync("試験 花子");
        await Expect(pc.Find("[data-score]")).ToHaveTextAsync("3/4 (75%)");

        await pc.Find("a[data-learner]").UseAsync();
        await pc.Find("[data-profile=''] input").TickAsync();
        await pc.Page.GoBackAsync();
        await Expect(pc.Find("[data-score]")).ToHaveTextAsync("4/4 (100%)");
    }

    [Fact]
    public async Task Markup_and_formulas_in_names_stay_text_and_blocked_storage_stops_nothing()
    {
        const string Title = "<img src=x>";
        const string Name = "=1+1<b>x</b>";
        await using var instructor = await Classroom.PersonAsync(width: 360);
        await instructor.Page.AddInitScriptAsync(
            "for (const area of ['localStorage', 'sessionStorage']) Object.defineProperty(window, area, { get() { throw new Error('blocked'); } });");
        await instructor.GoHostedAsync("en/instructor.html");
        await Expect(instructor.Find("[data-storage-problem=unsaved]")).ToBeVisibleAsync();
        await instructor.AssertAccessibleAsync();
        var code = await instructor.AssignAsync("test", title: Title);
        await Expect(instructor.Find("h1")).ToHaveTextAsync(Title);

        await instructor.OpenTabAsync("review");
        await instructor.PasteResultsAsync(await Classroom.ResultOfAsync(code, Name, Classroom.AllRight));
        await Expect(instructor.Find("[data-learner] a")).ToHaveTextAsync(Name);
        await instructor.AssertAccessibleAsync();
        var csv = System.Text.Encoding.UTF8.GetString((await instructor.DownloadAsync("[data-csv=answers]")).Buffer);
        Assert.Equal(4, csv.Split("\r\n").Count(row => row.StartsWith($"\"'{Name}\",\"{Title}\",", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Where_each_file_has_its_own_storage_the_class_moves_with_the_language_switch_and_so_does_its_erasure()
    {
        await using var instructor = await Classroom.PersonAsync();
        await instructor.Page.AddInitScriptAsync("""
            for (const name of ['getItem', 'setItem']) {
              const shared = Storage.prototype[name];
              Storage.prototype[name] = function (key, value) { return shared.call(this, location.pathname + key, value); };
            }
            """);
        instructor.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await instructor.GoAsync("ja/instructor.html");
        await instructor.AssignAsync("test");
        await instructor.OpenTabAsync("review");

        await instructor.Find("[data-language-switch]").UseAsync();
        await Expect(instructor.Find("[name=work]")).ToContainTextAsync("第1回 (Test");
        await instructor.Find("[data-erase-class]").UseAsync();
        await Expect(instructor.Find("[name=work]")).ToHaveCountAsync(0);
        await instructor.Find("[data-language-switch]").UseAsync();
        await Expect(instructor.Find("h1")).ToHaveTextAsync("結果を見る");
        await Expect(instructor.Find("[name=work]")).ToHaveCountAsync(0);
        Assert.EndsWith("#view=review", instructor.Page.Url, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_link_that_was_cut_short_says_so_and_offers_the_box_for_a_code()
    {
        await using var person = await Classroom.PersonAsync();
        await person.GoAsync("en/instructor.html");
        await person.GoAsync($"en/train.html#assignment={(await person.AssignAsync("test"))[..80]}");
        await Expect(person.Find(".assignment .notice")).ToContainTextAsync("cut short");
        await Expect(person.Find("[name=assignment-code]")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_shipped_handbook_gives_a_QR_code_at_an_ordinary_length_and_explains_when_it_cannot()
    {
        await using var instructor = await Classroom.PersonAsync(site: TestSite.Shipped);
        await instructor.GoHostedAsync("en/instructor.html");
        foreach (var (length, qr) in new[] { ("50", "shown"), ("200", "too-long") })
        {
            await instructor.OpenTabAsync("assign");
            await instructor.Find("[name=authority][value=kitakyushu]").TickAsync();
            await instructor.Find("[name=length]").EnterAsync(length);
            await instructor.Find("[data-preview]").UseAsync();
            await Expect(instructor.Find("[data-previewed] [data-question]")).ToHaveCountAsync(int.Parse(length, null));
            await instructor.Find("[data-issue]").UseAsync();
            await Expect(instructor.Find("[data-qr]")).ToHaveAttributeAsync("data-qr", qr);
        }
    }
}
