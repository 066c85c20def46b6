namespace ProtocolHandbook.Tests.Journeys.Calls;

internal static class CallPage
{
    /// <summary>Opens a call with a clock that moves only when the test runs it.</summary>
    public static async Task<Visit> RingAsync(string language, string call, bool isPhone = false, string? firstScript = null)
    {
        var visit = await Visit.OpenAsync(TestSite.Shipped, null, isPhone ? Visit.Phone : null);
        if (firstScript is not null)
        {
            await visit.Page.AddInitScriptAsync(firstScript);
        }

        await visit.Page.Clock.InstallAsync();
        await visit.GoAsync($"{language}/train.html#call={call}");
        await visit.Find("[data-start]").WaitForAsync();
        await visit.Page.Clock.PauseAtAsync(DateTime.Now.AddHours(1));
        return visit;
    }

    /// <summary>Chooses offered moves and presses console buttons, by their ids.</summary>
    public static async Task MakeAsync(this Visit visit, string moves)
    {
        foreach (var move in moves.Split(' '))
        {
            await visit.Find($"[data-move='{move}'], [data-action='{move}']").UseAsync();
        }
    }

    public static async Task SayAsync(this Visit visit, string words, string move)
    {
        await visit.Find("[data-say]").EnterAsync(words);
        await visit.MakeAsync(move);
    }

    public static Task PassAsync(this Visit visit, int seconds) => visit.Page.Clock.RunForAsync(seconds * 1000L);

    public static Task ExpectClockAsync(this Visit visit, string time) => Expect(visit.Find("[data-clock]")).ToHaveTextAsync(time);

    /// <summary>Axe needs timers, so the clock runs from here on.</summary>
    public static async Task ResumeAndCheckAsync(this Visit visit)
    {
        await visit.Page.Clock.ResumeAsync();
        await visit.AssertAccessibleAsync();
    }
}
