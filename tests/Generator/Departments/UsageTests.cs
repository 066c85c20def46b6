using System.Text.RegularExpressions;

namespace ProtocolHandbook.Tests.Generator.Departments;

public class UsageTests
{
    [Theory]
    [InlineData("", "コマンドを指定してください")]
    [InlineData("buld", "「build」の誤りではありませんか")]
    [InlineData("check --strickt", "「--strict」の誤りではありませんか")]
    [InlineData("build ーーｚｉｐ", "「--zip」の誤りではありませんか")]
    [InlineData("ｂｕｉｌｄ", "半角で入力してください")]
    [InlineData("import a.csv --into 見本市", "mytown のように")]
    [InlineData("check a b", "「b」は使えません")]
    [InlineData("build --out", "--out の後ろに値")]
    [InlineData("build --out a --out b", "--out に指定できる値は1つ")]
    [InlineData("build --charts png", "次から選んでください")]
    [InlineData("serve --port many", "「many」は --port の値として使えません")]
    [InlineData("export", "--out を指定してください")]
    [InlineData("init", "init の引数が足りません")]
    [InlineData("init new --from kouchi", "kitakyushu, kochi")]
    public void Wrong_usage_is_explained_wholly_in_Japanese(string line, string expected)
    {
        var result = HandbookCommand.Run(["--lang", "ja", .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(expected, result.Errors, StringComparison.Ordinal);
        Assert.All(Lines(result.Errors), each => Assert.Matches(@"[\p{IsHiragana}\p{IsKatakana}]|^例: ", each));
    }

    [Fact]
    public void Every_command_has_Japanese_help_and_the_docs_name_each_of_its_options()
    {
        var docs = File.ReadAllText(Repository.PathOf("docs/commands.md"));
        var overview = HandbookCommand.Run("--help").Succeeded().Output;
        var commands = Regex.Matches(overview, @"^  ([a-z]+)  ", RegexOptions.Multiline).Select(match => match.Groups[1].Value).ToList();

        Assert.Contains("init", commands);
        Assert.All(commands, command =>
        {
            var japanese = HandbookCommand.Run("help", command, "--lang", "ja").Succeeded().Output;
            Assert.All(Lines(japanese), line => Assert.Matches(@"[\p{IsHiragana}\p{IsKatakana}\p{IsCJKUnifiedIdeographs}]", line));
            var section = Assert.Single(docs.Split("\n## "), each => each.StartsWith(command + "\n", StringComparison.Ordinal));
            var options = Regex.Matches(japanese, "^  (--[a-z-]+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value).Except(["--help", "--lang"]);
            Assert.All(options, option => Assert.Contains(option, section, StringComparison.Ordinal));
            var example = Assert.Single(Lines(japanese), line => line.StartsWith($"例: handbook {command} ", StringComparison.Ordinal));
            Assert.Empty(Regex.Matches(example, "--[a-z-]+").Select(match => match.Value).Except(options));
        });
    }

    [Theory]
    [InlineData("ja_JP.UTF-8", "使い方: ")]
    [InlineData("fr_FR.UTF-8", "Usage: ")]
    public void The_system_chooses_the_language(string locale, string expected)
    {
        using var folder = new Scratch();
        var shell = new Shell(folder.Root) { Variables = { ["LC_ALL"] = locale } };

        Assert.Contains(expected, shell.Handbook("--help").Succeeded().Output, StringComparison.Ordinal);
    }

    private static string[] Lines(string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
