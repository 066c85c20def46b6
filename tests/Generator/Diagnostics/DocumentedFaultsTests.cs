using System.Reflection;
using System.Text.RegularExpressions;
using ProtocolHandbook.Site;

namespace ProtocolHandbook.Tests.Generator.Diagnostics;

public partial class DocumentedFaultsTests
{
    private static readonly Dictionary<string, string> Sections = Directory.GetFiles(Repository.PathOf("docs/diagnostics"))
        .SelectMany(page => Section().Matches(File.ReadAllText(page)))
        .ToDictionary(match => match.Groups[1].Value, match => match.Value);

    public static TheoryData<string> CodesWithExamples => [.. Sections.Where(section => Example().IsMatch(section.Value)).Select(section => section.Key)];

    [Fact]
    public void Every_code_is_documented_once()
    {
        var codes = new[] { typeof(Fault).Assembly, typeof(Pipeline).Assembly, Assembly.Load("handbook") }
            .SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(Fault))
            .Select(field => ((Fault)field.GetValue(null)!).Code);

        Assert.Equal(Sections.Keys.Order(), codes.Order());
    }

    [Theory]
    [MemberData(nameof(CodesWithExamples))]
    public void The_example_gives_its_code(string code)
    {
        using var handbook = Scratch.From();
        foreach (Match example in Example().Matches(Sections[code]))
        {
            handbook.Write(example.Groups["path"].Value, example.Groups["text"].Value);
        }

        var report = new Report();
        Pipeline.Build(handbook.Root, new BuildOptions(), report);

        Assert.Contains(code, report.Diagnostics.Select(diagnostic => diagnostic.Code));
    }

    [GeneratedRegex(@"^## (PH\d+).*?(?=^## PH|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^(?<fence>```+)\w+ (?<path>\S+)\n(?<text>.*?)^\k<fence>$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Example();
}
