using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Site.Markdown;

/// <summary>Gives each heading its author's {#id}, or else its own words, so that adding a heading moves no link.</summary>
internal static partial class HeadingAnchors
{
    public static void Assign(MarkdownDocument document, GuideSource source)
    {
        var headings = document.Descendants<HeadingBlock>().ToList();
        var taken = new Dictionary<string, HeadingBlock>();
        foreach (var heading in headings)
        {
            if (heading.Level == 1)
            {
                source.Add(MarkdownFaults.TopHeading, heading);
                heading.Level = 2;
            }

            if (TakeWrittenId(heading) is not { } id)
            {
                continue;
            }

            if (!SourceFolder.IsId(id))
            {
                source.Add(MarkdownFaults.BadAnchor, heading, id);
            }
            else if (!taken.TryAdd(id, heading))
            {
                source.Add(MarkdownFaults.RepeatedAnchor, heading, id, source.PlaceOf(taken[id]).Line);
            }
            else
            {
                heading.GetAttributes().Id = id;
            }
        }

        NameTheRest(headings, taken);
    }

    private static void NameTheRest(List<HeadingBlock> headings, Dictionary<string, HeadingBlock> taken)
    {
        var repeats = new Dictionary<string, int>();
        foreach (var heading in headings.Where(heading => heading.GetAttributes().Id is null))
        {
            var words = PlainText.Of(heading.Inline);
            var stem = NotInAnchor().Replace(words.ToLowerInvariant(), "-").Trim('-') is { Length: > 0 } letters ? letters : Hash.Of([words], digits: 6);
            var id = stem;
            while (!taken.TryAdd(id, heading))
            {
                repeats[stem] = repeats.GetValueOrDefault(stem, 1) + 1;
                id = $"{stem}-{repeats[stem]}";
            }

            heading.GetAttributes().Id = id;
        }
    }

    private static string? TakeWrittenId(HeadingBlock heading)
    {
        // After an unmatched bracket, Markdig nests the rest of the line.
        var last = heading.Inline?.LastChild;
        while (last is DelimiterInline unmatched)
        {
            last = unmatched.LastChild;
        }

        if (last is not LiteralInline literal || WrittenId().Match(literal.Content.ToString()) is not { Success: true } match)
        {
            return null;
        }

        literal.Content = new StringSlice(literal.Content.ToString()[..match.Index].TrimEnd());
        return match.Groups[1].Value;
    }

    [GeneratedRegex(@"\{#([^{}]*)\}\s*$")]
    private static partial Regex WrittenId();

    [GeneratedRegex(@"[^\p{L}\p{N}\p{M}]+")]
    private static partial Regex NotInAnchor();
}
