namespace ProtocolHandbook.Tests.Journeys.Instructing;

/// <summary>Steps that instructors and learners take on tests/fixtures/classroom: four questions on two topics, and one call.</summary>
internal static class Classroom
{
    private static readonly Lazy<TestSite> Built = new(() =>
    {
        var site = new TestSite(Repository.PathOf("tests/fixtures/classroom"));
        AppDomain.CurrentDomain.ProcessExit += (_, _) => site.Dispose();
        return site;
    });

    public static TestSite Site => Built.Value;

    /// <summary>What to press for each fact, on a Japanese page. These are the fixture's own values.</summary>
    public static Dictionary<string, string> AllRight => new() { ["minutes"] = "5分", ["cloths"] = "2枚", ["degrees"] = "15度", ["checks"] = "3回" };

    /// <summary>A browser profile of its own in Japan, whose clock stands at this local time, and whose person says yes when asked to confirm.</summary>
    public static async Task<Visit> PersonAsync(string localTime = "2026-04-01T09:00", TestSite? site = null)
    {
        var visit = await Visit.OpenAsync(site ?? Site, options: new() { TimezoneId = "Asia/Tokyo" });
        visit.Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await visit.SetClockAsync(localTime);
        return visit;
    }

    public static Task SetClockAsync(this Visit visit, string localTime) => visit.Context.Clock.SetFixedTimeAsync(localTime + "+09:00");

    /// <summary>Hands out the module, due on 10 April, and gives its code.</summary>
    public static async Task<string> AssignAsync(this Visit instructor, string mode, bool withCall = false, string title = "第1回")
    {
        await instructor.Find("[name=module]").ChooseAsync("figures");
        await instructor.Find("[name=call]").TickAsync(withCall);
        await instructor.Find("[name=title]").EnterAsync(title);
        await instructor.Find("[name=due]").EnterAsync("2026-04-10");
        await instructor.Find($"[name=mode][value={mode}]").TickAsync();
        await instructor.Find("[data-issue]").UseAsync();
        return await instructor.Find("[name=code]").InputValueAsync();
    }

    public static async Task BeginAsync(this Visit learner, string name)
    {
        await learner.Find("input[name=learner]:visible").EnterAsync(name);
        await learner.Find("[data-begin]:visible").UseAsync();
    }

    /// <summary>Answers this many questions, leaving the last on screen, and gives the facts in the order asked.</summary>
    public static async Task<List<string>> AnswerAsync(this Visit learner, Dictionary<string, string> answers, int count)
    {
        var asked = new List<string>();
        while (asked.Count < count)
        {
            if (asked.Count > 0)
            {
                await learner.Find("[data-next]").UseAsync();
                await Expect(learner.Find("[data-next]")).ToHaveCountAsync(0);
            }

            asked.Add((await learner.Find("[data-item]").GetAttributeAsync("data-item"))!.Split('/')[^1]);
            await learner.Find("[data-choice]").Filter(new() { HasText = answers[asked[^1]] }).UseAsync();
        }

        return asked;
    }

    /// <summary>Sits a test of questions alone in a fresh profile, and gives the result's code.</summary>
    public static async Task<string> ResultOfAsync(string code, string name, Dictionary<string, string> answers)
    {
        await using var learner = await PersonAsync();
        await learner.GoAsync($"ja/train.html#assignment={code}");
        await learner.BeginAsync(name);
        await learner.AnswerAsync(answers, 4);
        return await learner.Find("[name=result-code]").InputValueAsync();
    }

    public static async Task PasteResultsAsync(this Visit instructor, string text)
    {
        await instructor.Find("[name=result-codes]").EnterAsync(text);
        await instructor.Find("[data-add-codes]").UseAsync();
    }

    public static Task OpenTabAsync(this Visit instructor, string view) => instructor.Find($".tabs [href='#view={view}']").UseAsync();

    public static async Task<FilePayload> DownloadAsync(this Visit visit, string button)
    {
        var download = await visit.Page.RunAndWaitForDownloadAsync(() => visit.Find(button).UseAsync());
        await Expect(visit.Find($"{button} + [role=status]")).Not.ToBeEmptyAsync();
        return new() { Name = download.SuggestedFilename, MimeType = "text/plain", Buffer = await File.ReadAllBytesAsync(await download.PathAsync()) };
    }

    public static Task ExpectFiguresAsync(this Visit instructor, params string[] handedInPassedScoreMissingLate) =>
        Expect(instructor.Find("[data-figure]")).ToHaveTextAsync(handedInPassedScoreMissingLate);
}
