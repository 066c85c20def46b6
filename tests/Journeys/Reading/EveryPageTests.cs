using System.Text.RegularExpressions;

namespace ProtocolHandbook.Tests.Journeys.Reading;

public partial class EveryPageTests
{
    [Theory]
    [InlineData("ja/index.html")]
    [InlineData("en/kitakyushu/index.html")]
    [InlineData("ja/kitakyushu/trauma.html")]
    [InlineData("en/yamagata/cpr.html")]
    [InlineData("ja/omagari-senboku/mass-casualty.html")]
    [InlineData("en/cards/kochi/choking.html")]
    [InlineData("en/guides/index.html")]
    [InlineData("ja/guides/older-callers.html")]
    public async Task A_page_is_accessible_at_a_desk_and_on_a_phone(string page)
    {
        await using var visit = await Visit.OpenAsync(TestSite.Shipped, page);
        await visit.AssertAccessibleAsync();

        await visit.Page.SetViewportSizeAsync(360, 740);
        await visit.AssertAccessibleAsync();
    }

    [Fact]
    public void Every_page_names_its_edition_and_says_that_it_is_training_material()
    {
        Assert.All(Directory.GetFiles(TestSite.Shipped.Folder, "*.html", SearchOption.AllDirectories), file =>
        {
            var html = File.ReadAllText(file);
            Assert.Contains(Repository.Shipped.Fingerprint, html, StringComparison.Ordinal);
            Assert.Matches("訓練用の教材|Training material", html);
        });
    }

    [Fact]
    public async Task Markup_typed_into_every_text_stays_text_on_every_page()
    {
        const string markup = "</script><img src=x data-injected>=SUM(A)";
        using var handbook = Scratch.From();
        foreach (var file in Directory.GetFiles(handbook.Root, "*.yaml", SearchOption.AllDirectories))
        {
            File.WriteAllText(file, TextValue().Replace(File.ReadAllText(file), $"$1: \"{markup} $2\""));
        }

        using var site = new TestSite(handbook.Root);
        await using var visit = await Visit.OpenAsync(site);
        foreach (var file in Directory.GetFiles(Path.Combine(site.Folder, "en"), "*.html", SearchOption.AllDirectories))
        {
            await visit.GoAsync(Path.GetRelativePath(site.Folder, file));
            await Expect(visit.Find("body")).ToContainTextAsync(markup);
            await Expect(visit.Find("[data-injected]")).ToHaveCountAsync(0);
        }

        await visit.GoAsync("en/train.html#drill=next-question&seed=1");
        await visit.Find("button[data-choice]").First.UseAsync();
        await Expect(visit.Find("[data-verdict]")).ToContainTextAsync(markup);
        await Expect(visit.Find("[data-injected]")).ToHaveCountAsync(0);
    }

    [GeneratedRegex(@"\b(ja|en): ([^,}\n]+)")]
    private static partial Regex TextValue();
}
