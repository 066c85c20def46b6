namespace ProtocolHandbook.Tests.Journeys.Harness;

/// <summary>What a person does to a control: with the mouse at a desk, and by keyboard alone on the other screens.</summary>
public static class Hands
{
    /// <summary>Follows a link, presses a button or opens a summary.</summary>
    public static async Task UseAsync(this ILocator control)
    {
        if (!Screen.Current.IsKeyboardOnly)
        {
            await control.ClickAsync();
            return;
        }

        await Tabbing.ReachAndPressAsync(control);
    }

    public static Task UseAsync(this IPage page, string selector) => page.Locator(selector).First.UseAsync();

    public static Task UseAsync(this IFrame frame, string selector) => frame.Locator(selector).First.UseAsync();

    public static async Task TickAsync(this ILocator box, bool isTicked = true)
    {
        if (await box.IsCheckedAsync() != isTicked)
        {
            await box.UseAsync();
        }

        await Expect(box).ToBeCheckedAsync(new() { Checked = isTicked });
    }

    public static async Task EnterAsync(this ILocator field, string text)
    {
        await ReachAsync(field);
        await field.FillAsync(text);
    }

    public static async Task ChooseAsync(this ILocator list, string value)
    {
        await ReachAsync(list);
        await list.SelectOptionAsync(value);
    }

    public static async Task AttachAsync(this ILocator input, params string[] paths)
    {
        await ReachAsync(input);
        await input.SetInputFilesAsync(paths);
    }

    public static async Task AttachAsync(this ILocator input, params FilePayload[] files)
    {
        await ReachAsync(input);
        await input.SetInputFilesAsync(files);
    }

    // Typing, a list's arrows and the file dialog are the browser's own. Getting there is the page's part.
    private static Task ReachAsync(ILocator control) => Screen.Current.IsKeyboardOnly ? Tabbing.ReachAsync(control) : Task.CompletedTask;
}
