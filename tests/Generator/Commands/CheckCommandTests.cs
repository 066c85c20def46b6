namespace ProtocolHandbook.Tests.Generator.Commands;

public class CheckCommandTests
{
    [Fact]
    public void One_run_reports_every_fault_with_its_place_line_and_remedy()
    {
        using var handbook = Scratch.From()
            .Replace("protocols/town/bleeding.yaml", "next: press", "next: prss")
            .Replace("protocols/town/headache.yaml", "otherwise:", "otherwize:")
            .Replace("content/en/welcome.md", "#press", "#push");

        var result = HandbookCommand.Run("check", handbook.Root);

        Assert.Equal(1, result.Status);
        Assert.Contains(
            """
            protocols/town/bleeding.yaml:17:9: error PH202: "prss" does not exist.
              17 |         next: prss
              remedy: Did you mean "press"? Correct the id, or add what it names.
            """,
            result.Errors,
            StringComparison.Ordinal);
        Assert.Contains("protocols/town/bleeding.yaml:24:5: error PH203", result.Errors, StringComparison.Ordinal);
        Assert.Contains("protocols/town/headache.yaml:18:1: error PH110", result.Errors, StringComparison.Ordinal);
        Assert.Matches(@"content/en/welcome.md:9:\d+: error PH302", result.Errors);
        Assert.Contains("Errors: 4. Warnings: 0.", result.Errors, StringComparison.Ordinal);
        Assert.False(Directory.Exists(handbook.PathOf("output")));
    }

    [Fact]
    public void A_missing_translation_fails_only_the_strict_check()
    {
        using var handbook = Scratch.From().Replace("protocols/town/bleeding.yaml", "{ ja: 止血, en: Bleeding }", "止血");

        Assert.Contains("warning PH120", HandbookCommand.Run("check", handbook.Root).Succeeded().Errors, StringComparison.Ordinal);
        Assert.Equal(1, HandbookCommand.Run("check", handbook.Root, "--strict").Status);
    }

    [Fact]
    public void Faults_come_in_Japanese_on_request()
    {
        using var empty = new Scratch();

        var result = HandbookCommand.Run("check", empty.Root, "--lang", "ja");

        Assert.Equal(1, result.Status);
        Assert.Contains("エラー PH101: このフォルダーにはハンドブックがありません。", result.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("bild")]
    [InlineData("check --strickt")]
    [InlineData("build --charts png")]
    [InlineData("serve --port many")]
    public void Wrong_usage_exits_with_2(string line) => Assert.Equal(2, HandbookCommand.Run(line.Split(' ')).Status);
}
