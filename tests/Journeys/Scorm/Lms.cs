using System.Text.Json;

namespace ProtocolHandbook.Tests.Journeys.Scorm;

/// <summary>One learner on an LMS made of scorm-again. It fails the test on any error code.</summary>
internal sealed class Lms(Visit visit, Package package) : IAsyncDisposable
{
    private const string Host = "http://lms.test/";
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; frame-src 'self'";

    public Visit Visit => visit;

    public string LaunchUrl => $"{Host}content/{package.Launch}";

    /// <summary>The module, two frames below the API.</summary>
    public IFrame Sco { get; set; } = null!;

    public static async Task<Lms> OpenAsync(Package package, BrowserNewContextOptions? options = null)
    {
        var lms = new Lms(await Visit.OpenAsync(TestSite.Small, options: options), package);
        await lms.Visit.Context.RouteAsync($"{Host}**", lms.AnswerAsync);
        return lms;
    }

    public async Task LaunchAsync(string mode = "normal")
    {
        await visit.Page.GotoAsync($"{Host}player?mode={mode}");
        Sco = visit.Page.MainFrame.ChildFrames.Single().ChildFrames.Single();
        await Sco.Locator("[data-language]").WaitForAsync();
    }

    /// <summary>Opens the module in a window of its own.</summary>
    public async Task<IPage> PopUpAsync()
    {
        await visit.Page.GotoAsync($"{Host}opener?mode=normal");
        var window = await visit.Page.RunAndWaitForPopupAsync(() => visit.Page.EvaluateAsync("url => { open(url); }", LaunchUrl));
        await window.Locator("[data-language]").WaitForAsync();
        Sco = window.MainFrame;
        return window;
    }

    /// <summary>Looks the answer up in the bank, and gives it or another. Returns the words pressed last.</summary>
    public async Task<string> AnswerAsync(bool right)
    {
        var presses = await Sco.Locator("[data-item]").EvaluateAsync<string[]>(
            """
            (shown, right) => {
              const { order, choices } = handbookData.bank.value.find(item => item.id === shown.dataset.item);
              const pressed = order ? (right ? choices : choices.toReversed()) : [choices.find(choice => !!choice.right === right)];
              return pressed.map(choice => choice.text[document.documentElement.lang]);
            }
            """,
            right);
        foreach (var words in presses)
        {
            await Sco.Locator("[data-choice]").GetByText(words, new() { Exact = true }).UseAsync();
        }

        if (presses.Length > 1)
        {
            await Sco.UseAsync("[data-confirm]");
        }

        await Expect(Sco.Locator("[data-verdict]")).ToHaveAttributeAsync("data-verdict", right ? "right" : "wrong");
        return presses[^1];
    }

    public async Task PlayAsync(params bool[] answers)
    {
        foreach (var right in answers)
        {
            await AnswerAsync(right);
            await Sco.UseAsync("[data-next]");
        }
    }

    /// <summary>Committed values; null for one never set.</summary>
    public async Task<List<string?>> KeptAsync(params string[] elements)
    {
        var kept = (await RecordAsync()).Kept;
        return [.. elements.Select(element => kept.GetValueOrDefault($"cmi.{element}"))];
    }

    public async Task<Record> RecordAsync() =>
        JsonSerializer.Deserialize<Record>(await visit.Page.EvaluateAsync<string>("localStorage.lms ?? '{\"errors\":[]}'"), JsonSerializerOptions.Web)!;

    public async ValueTask DisposeAsync()
    {
        var errors = (await RecordAsync()).Errors;
        await visit.DisposeAsync();
        Assert.Empty(errors);
    }

    private Task AnswerAsync(IRoute route)
    {
        const string Scripts = "<script src=scorm12.js></script><script src=host.js></script>";
        return route.FulfillAsync(new Uri(route.Request.Url).AbsolutePath switch
        {
            "/player" => Html(Scripts + Frame("inner")),
            "/inner" => Html(Frame(LaunchUrl)),
            "/opener" => Html(Scripts),
            "/scorm12.js" => new() { Path = Repository.PathOf("node_modules/scorm-again/dist/scorm12.min.js") },
            "/host.js" => new() { Path = Repository.PathOf("tests/Journeys/Scorm/host.js") },
            var path when path.StartsWith("/content/", StringComparison.Ordinal) =>
                new() { Path = package.PathOf(path["/content/".Length..]), Headers = [new("Content-Security-Policy", Policy)] },
            _ => new() { Status = 404 },
        });

        static RouteFulfillOptions Html(string body) => new() { ContentType = "text/html; charset=utf-8", Body = $"<!DOCTYPE html><html lang=en><title>LMS</title>{body}" };
        static string Frame(string address) => $"<iframe title='{address}' src='{address}' style='position:fixed;inset:0;width:100%;height:100%;border:0'></iframe>";
    }

    /// <summary><see cref="Calls"/> holds each LMSInitialize and LMSFinish.</summary>
    internal sealed record Record(Dictionary<string, string> Kept, string[] Errors, string[] Calls);
}
