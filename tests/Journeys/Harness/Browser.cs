namespace ProtocolHandbook.Tests.Journeys.Harness;

/// <summary>One installed Chromium, Chrome or Edge for the whole run. HANDBOOK_BROWSER names another.</summary>
public static class Browser
{
    // The headless shell comes first: a full browser draws its own window for every profile, which is slow.
    private static readonly string[] Names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
    private static readonly Lazy<Task<IBrowser>> Launched = new(LaunchAsync);

    public static Task<IBrowser> SharedAsync() => Launched.Value;

    private static async Task<IBrowser> LaunchAsync()
    {
        SetDefaultExpectTimeout(30_000);
        var playwright = await Playwright.CreateAsync();
        var path = Environment.GetEnvironmentVariable("HANDBOOK_BROWSER") ?? OnPath();
        return await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = path,
            Channel = path is not null ? null : OperatingSystem.IsWindows() ? "msedge" : "chrome",
            Args = ["--disable-gpu", "--disable-quic"],
        });
    }

    private static string? OnPath() => Names
        .SelectMany(name => Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);
}
