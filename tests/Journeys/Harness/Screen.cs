namespace ProtocolHandbook.Tests.Journeys.Harness;

/// <summary>How this run's person sees and works the site. HANDBOOK_SCREEN chooses: desk (the default), phone or zoom.</summary>
public sealed record Screen(int Width, int Height, float Scale, bool IsKeyboardOnly)
{
    public static Screen Desk { get; } = new(1280, 720, 1, IsKeyboardOnly: false);

    public static Screen Phone { get; } = new(360, 740, 1, IsKeyboardOnly: true);

    /// <summary>The desk's window at 200%.</summary>
    public static Screen Zoom { get; } = new(640, 360, 2, IsKeyboardOnly: true);

    public static Screen Current { get; } = Environment.GetEnvironmentVariable("HANDBOOK_SCREEN") switch
    {
        null or "" or "desk" => Desk,
        "phone" => Phone,
        "zoom" => Zoom,
        var other => throw new InvalidOperationException($"HANDBOOK_SCREEN is \"{other}\". Use desk, phone or zoom."),
    };

    /// <summary>A journey that is about one size, such as paper's, keeps the size it asks for.</summary>
    public BrowserNewContextOptions Fit(BrowserNewContextOptions? options)
    {
        var fitted = new BrowserNewContextOptions(options ?? new());
        if (fitted.ViewportSize is null)
        {
            fitted.ViewportSize = new() { Width = Width, Height = Height };
            fitted.DeviceScaleFactor = Scale;
        }

        return fitted;
    }
}
