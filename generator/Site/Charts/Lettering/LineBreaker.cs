using System.Globalization;
using System.Text.RegularExpressions;

namespace ProtocolHandbook.Site.Charts.Lettering;

/// <summary>Breaks text into even lines, between words or Japanese phrases where it can.</summary>
internal static partial class LineBreaker
{
    private const string NeverStarts = "、。，．・：；？！ー～〜…‥）」』】〕］｝〉》”’％℃°々ゝゞぁぃぅぇぉっゃゅょァィゥェォッャュョﾞﾟ,.:;?!)]}%";
    private const string NeverEnds = "（「『【〔［｛〈《“‘([{";
    private const string EndsPhrase = "、。，・：；？！）」』】";
    private const string Particles = "をはがのにでともへやてば";

    // Costs, on the scale of a line's squared unused share, which is at most 1.
    private const double PerLine = 1.5;
    private const double AfterParticle = 0.2;
    private const double AfterKana = 1.0;
    private const double Overrun = 2.5;
    private const double InsidePhrase = 3.0;
    private const double InsideWord = 6.0;
    private const double Forbidden = 100;
    private const double InsideLatinOrNumber = Forbidden / 4;
    private const double InsideLetter = Forbidden * Forbidden;

    /// <summary>A line may run this much too long sooner than split a word. Its box grows to hold it.</summary>
    private const double MostOverrun = 0.35;

    public static List<string> Wrap(string words, double ems)
    {
        var text = Blanks().Replace(words, " ").Trim(' ');
        if (TextWidth.Of(text) <= ems)
        {
            return [text];
        }

        // best[i] is the least cost of setting the text from i on, and ends[i] is where that first line ends.
        var best = new double[text.Length + 1];
        var ends = new int[text.Length + 1];
        for (var start = text.Length - 1; start >= 0; start--)
        {
            best[start] = double.MaxValue;
            for (var end = start + 1; end <= text.Length; end++)
            {
                var unused = 1 - (TextWidth.Of(text.AsSpan(start, end - start).Trim(' ')) / ems);
                if (unused < -MostOverrun && end > start + 1)
                {
                    break;
                }

                var cost = PerLine + (unused < 0 ? Overrun - (4 * unused) : unused * unused) + CostOfBreak(text, end) + best[end];
                if (cost < best[start])
                {
                    best[start] = cost;
                    ends[start] = end;
                }
            }
        }

        var lines = new List<string>();
        for (var start = 0; start < text.Length; start = ends[start])
        {
            lines.Add(text[start..ends[start]].Trim(' '));
        }

        return lines;
    }

    private static double CostOfBreak(string text, int at)
    {
        if (at == text.Length)
        {
            return 0;
        }

        var before = text[at - 1];
        var after = text[at];
        if (char.IsLowSurrogate(after) || char.GetUnicodeCategory(after) == UnicodeCategory.NonSpacingMark)
        {
            return InsideLetter;
        }

        if (after == ' ' || NeverStarts.Contains(after) || NeverEnds.Contains(before))
        {
            return Forbidden;
        }

        // A number stays whole, and with its unit: "100～120回" split anywhere could be misread.
        if (char.IsDigit(before) || (char.IsDigit(after) && ".,:-~～〜".Contains(before)))
        {
            return InsideLatinOrNumber;
        }

        if (before == ' ' || EndsPhrase.Contains(before) || NeverEnds.Contains(after))
        {
            return before == ' ' && at > 1 && char.IsDigit(text[at - 2]) ? AfterKana : 0;
        }

        if (char.IsAscii(before) && char.IsAscii(after))
        {
            return before is '-' or '/' ? AfterKana : InsideLatinOrNumber;
        }

        return CostInJapanese(before, after);
    }

    private static double CostInJapanese(char before, char after)
    {
        if (before == 'を')
        {
            return AfterParticle;
        }

        if (IsHiragana(before) && !IsHiragana(after))
        {
            return Particles.Contains(before) ? AfterParticle : AfterKana;
        }

        if (Particles.Contains(before))
        {
            return InsidePhrase - AfterKana;
        }

        return IsHiragana(after) || (IsKatakana(before) && IsKatakana(after)) ? InsideWord : InsidePhrase;
    }

    private static bool IsHiragana(char letter) => letter is >= 'ぁ' and <= 'ゟ';

    private static bool IsKatakana(char letter) => letter is >= 'ァ' and <= 'ヿ';

    [GeneratedRegex(@"[ \p{Cc}]+")]
    private static partial Regex Blanks();
}
