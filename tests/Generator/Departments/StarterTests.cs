using ProtocolHandbook.Protocols.Starting;
using ProtocolHandbook.Site;

namespace ProtocolHandbook.Tests.Generator.Departments;

/// <summary>Trimming, on the small handbook with a second authority, "city", that is not chosen.</summary>
public sealed class StarterTests
{
    private const string Words = "content/vocabulary/words.yaml";

    [Theory]
    [InlineData("[city/bleeding, town/bleeding]", "[town/bleeding]")]
    [InlineData("[town/bleeding, \"city/bleeding\"] # why", "[town/bleeding] # why")]
    [InlineData("[city/bleeding]", "[]")]
    [InlineData("\n      - city/bleeding\n      # why\n      - town/bleeding", "\n      # why\n      - town/bleeding")]
    public void A_list_loses_only_the_names_that_are_gone(string before, string after)
    {
        const string glossary = "format: 1\nterms:\n  - id: aed\n    term: AED\n    see: ";

        var files = Start(("content/glossary.yaml", $"{glossary}{before}\n"));

        Assert.Equal($"{glossary}{after}\n", files["content/glossary.yaml"]);
    }

    [Fact]
    public void An_item_about_something_that_is_gone_goes_whole()
    {
        const string kept = "  - topic: headache\n    words: [migraine]\n";

        var files = Start((Words, $"format: 1\ntopics:\n  - topic: city/bleeding\n    words:\n      - gash\n{kept}"));

        Assert.Equal($"format: 1\ntopics:\n{kept}", files[Words]);
    }

    [Fact]
    public void A_guide_of_another_authority_goes_and_links_to_what_went_become_words()
    {
        const string help = "---\nformat: 1\ntitle: Help\nsection: help\n---\n\n";
        var theirs = help.Replace("section: help", "authority: city\ncite: A", StringComparison.Ordinal);
        const string links = "[Ours](/town/bleeding), [theirs](/city/bleeding#press) and [their guide](/guides/theirs).\n";

        var files = Start(("content/ja/theirs.md", theirs), ("content/en/theirs.md", theirs), ("content/ja/ours.md", help + links), ("content/en/ours.md", help + links));

        Assert.DoesNotContain(files.Keys, path => path.Contains("theirs", StringComparison.Ordinal) || path.Contains("city", StringComparison.Ordinal));
        Assert.All(["ja", "en"], language => Assert.Equal(help + "[Ours](/town/bleeding), theirs and their guide.\n", files[$"content/{language}/ours.md"]));
    }

    private static IReadOnlyDictionary<string, string> Start(params (string Path, string Text)[] added)
    {
        var root = Repository.PathOf("tests/fixtures/small");
        var shipped = Directory.GetFiles(root, "*", SearchOption.AllDirectories).ToDictionary(file => Path.GetRelativePath(root, file).Replace('\\', '/'), File.ReadAllText);
        shipped["protocols/city/authority.yaml"] = "format: 1\nname: City\n";
        shipped["protocols/city/bleeding.yaml"] = shipped["protocols/town/bleeding.yaml"];
        foreach (var (path, text) in added)
        {
            shipped[path] = text;
        }

        return new Starter(shipped, Language.En, Trial.Build).Plan(["town"]).Files;
    }
}
