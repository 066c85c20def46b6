using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ProtocolHandbook.Site.Markdown;

/// <summary>A browser shows a line break in the source as a space, which is a gap in the middle of a Japanese sentence.</summary>
internal static class JapaneseLines
{
    public static void Join(MarkdownDocument document)
    {
        foreach (var lineBreak in document.Descendants<LineBreakInline>().Where(lineBreak => !lineBreak.IsHard).ToList())
        {
            var before = PlainText.Of(lineBreak.PreviousSibling).LastOrDefault();
            var after = PlainText.Of(lineBreak.NextSibling).FirstOrDefault();
            if (IsJapanese(before) || IsJapanese(after))
            {
                lineBreak.Remove();
            }
        }
    }

    private static bool IsJapanese(char letter) => letter is (>= '\u3000' and <= '\u9fff') or (>= '\uf900' and <= '\uffef');
}
