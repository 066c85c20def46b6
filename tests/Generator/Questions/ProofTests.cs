using System.Text;
using ProtocolHandbook.Site;
using ProtocolHandbook.Theme;

namespace ProtocolHandbook.Tests.Generator.Questions;

public class ProofTests
{
    private static readonly string Engine = Encoding.UTF8.GetString(ThemeAssets.Read(ThemeAssets.Engine));

    [Theory]
    [InlineData("\"right\":\"wrong\"", "\"wrong\":\"right\"")]
    [InlineData("\"ruled-out\"", "\"acceptable\"")]
    [InlineData("\"forbidden\"", "\"expected\"")]
    [InlineData("urgency:\"red\"", "urgency:\"yellow\"")]
    [InlineData("var HandbookEngine", "var Misnamed")]
    public void A_wrong_engine_fails_the_build(string right, string wrong)
    {
        using var handbook = Scratch.From();
        var report = new Report();
        Assert.Contains(right, Engine, StringComparison.Ordinal);

        var site = Pipeline.Build(handbook.Root, new BuildOptions { Engine = Engine.Replace(right, wrong, StringComparison.Ordinal) }, report);

        Assert.Null(site);
        Assert.Equal(["PH303"], report.Diagnostics.Select(diagnostic => diagnostic.Code).Distinct());
    }

    [Fact]
    public void The_engine_that_is_proved_is_the_one_that_pages_load()
    {
        using var handbook = Scratch.From();
        var marked = Engine + "// marked";

        var site = Pipeline.Build(handbook.Root, new BuildOptions { Engine = marked }, new Report())!;

        var path = site.Files.Single(file => Encoding.UTF8.GetString(file.Value) == marked).Key;
        Assert.Contains(path, Encoding.UTF8.GetString(site.Files["ja/town/headache.html"]), StringComparison.Ordinal);
    }
}
