using System.Text.RegularExpressions;

namespace ProtocolHandbook.Tests.Generator.Diagnostics;

/// <summary>A fenced block of an example. One with no path holds commands.</summary>
internal sealed record Fence(string Language, string Path, string Text)
{
    public bool HoldsCommands => Language == "sh";
}

/// <summary>One code's section in docs/diagnostics, whose README gives the form.</summary>
internal sealed partial record DocumentedFault(string Code, Severity Severity, IReadOnlyList<Fence> Example, string? TriggeringTest)
{
    public static IReadOnlyList<DocumentedFault> All { get; } =
    [
        .. Directory.GetFiles(Repository.PathOf("docs/diagnostics")).SelectMany(page => Section().Matches(File.ReadAllText(page))).Select(Read),
    ];

    private static DocumentedFault Read(Match section)
    {
        var severity = section.Groups["title"].Value.EndsWith("(warning)", StringComparison.Ordinal) ? Severity.Warning : Severity.Error;
        var fences = FencedBlock().Matches(section.Value)
            .Select(block => new Fence(block.Groups["language"].Value, block.Groups["path"].Value, block.Groups["text"].Value));
        var test = TriggeredBy().Match(section.Value);
        return new DocumentedFault(section.Groups["code"].Value, severity, [.. fences], test.Success ? test.Groups["test"].Value : null);
    }

    [GeneratedRegex(@"^## (?<code>PH\d+)(?<title>[^\n]*).*?(?=^## PH|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^(?<fence>```+)(?:(?<language>sh)|(?<language>\w+) (?<path>\S+))\n(?<text>.*?)^\k<fence>$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex FencedBlock();

    [GeneratedRegex(@"Triggered by `(?<test>\w+\.\w+)`")]
    private static partial Regex TriggeredBy();
}
