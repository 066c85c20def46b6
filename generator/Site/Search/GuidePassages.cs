using System.Text.RegularExpressions;

namespace ProtocolHandbook.Site.Search;

/// <summary>A guide's headings and sentences. Its two languages do not pair up sentence by sentence, so each stands alone.</summary>
internal static partial class GuidePassages
{
    public static IReadOnlyList<Passage> Of(Guide guide, CompiledGuides compiled) =>
    [
        .. Passage.Of(PassageKind.Title, "", guide.Title),
        .. Passage.Of(PassageKind.Summary, "", guide.Summary),
        .. guide.Bodies.SelectMany(body => compiled.ByBody[body].Sections.SelectMany(section =>
            Passage.Of(PassageKind.Heading, section.Anchor, Sentences(section.Heading, body.Language))
                .Concat(Passage.Of(PassageKind.Text, section.Anchor, Sentences(section.PlainText, body.Language))))),
    ];

    private static IEnumerable<Text> Sentences(string plain, Language language) => SentenceEnd().Split(plain)
        .Select(sentence => sentence.Trim())
        .Where(sentence => sentence.Length > 0)
        .Select(sentence => language == Language.Ja ? new Text(sentence) : new Text("", sentence));

    [GeneratedRegex("\n|(?<=。)(?![」）])|(?<=[a-z)][.?]) (?=[A-Z])")]
    private static partial Regex SentenceEnd();
}
