namespace ProtocolHandbook.Tests.Journeys.Training;

/// <summary>What a learner does on train.html.</summary>
internal static class Trainee
{
    public const string Quiz = "train.html#drill=next-question&seed=1";
    public const string Urgency = "train.html#drill=urgency&seed=1";

    public static async Task<string> ItemAsync(this IPage page) => (await page.Locator("[data-item]").GetAttributeAsync("data-item"))!;

    /// <summary>Looks the answer up in the bank, and gives it or another.</summary>
    public static async Task<string> AnswerAsync(this IPage page, bool right = true)
    {
        var id = await page.ItemAsync();
        var words = await page.EvaluateAsync<string>(
            "([id, right]) => handbookData.bank.value.find(item => item.id === id).choices.find(choice => !!choice.right === right).text[document.documentElement.lang]",
            new object[] { id, right });
        await page.Locator("button[data-choice]").GetByText(words, new() { Exact = true }).UseAsync();
        await Expect(page.Locator("[data-item] [data-verdict]")).ToHaveAttributeAsync("data-verdict", right ? "right" : "wrong");
        return id;
    }

    public static async Task<List<string>> PlayAsync(this IPage page, int count, bool right = true)
    {
        var ids = new List<string>();
        while (ids.Count < count)
        {
            ids.Add(await page.AnswerAsync(right));
            await page.UseAsync("button[data-next]");
        }

        return ids;
    }

    public static Task RouteToAsync(this IPage page, string route) => page.EvaluateAsync("route => { location.hash = route; }", route);

    public static async Task SignInAsync(this IPage page, string name)
    {
        await page.UseAsync("[data-learner]");
        await page.Locator("[data-new-learner] input[name=name]").EnterAsync(name);
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("[data-learner] b")).ToHaveTextAsync(name);
    }

    /// <summary>The learners' page says this, where a screen reader and the eye both find it.</summary>
    public static async Task ExpectToldAsync(this IPage page, string words)
    {
        var status = page.Locator("main [role=status]");
        await Expect(status).ToContainTextAsync(words);
        await Expect(status).ToBeFocusedAsync();
        await Expect(status).ToBeInViewportAsync();
    }

    public static async Task ExpectAnswersAsync(this IPage page, int count, string name = "")
    {
        await page.UseAsync("[data-learner]");
        await Expect(page.Locator($"[data-profile='{name}'] [data-answers]")).ToHaveAttributeAsync("data-answers", $"{count}");
    }
}
