using ProtocolHandbook.Site.Charts.Graphs;

namespace ProtocolHandbook.Site.Charts.Lettering;

internal sealed record Line(string Words, Tone Tone, Language Language)
{
    public int FontSize => FontSizeOf(Tone);

    public int Height => FontSize + 4;

    /// <summary>In pixels, as charts.css sets them.</summary>
    public static int FontSizeOf(Tone tone) => tone switch
    {
        Tone.Plain or Tone.Strong => 14,
        Tone.Answer => 13,
        _ => 12,
    };
}

/// <summary>Captions broken into lines, with their size in pixels.</summary>
internal sealed record TextBlock(IReadOnlyList<Line> Lines, int Width, int Height)
{
    private const double BoldLatin = 1.12;

    public static TextBlock Set(IReadOnlyList<Caption> captions, Language language, int widest)
    {
        var lines = new List<Line>();
        var width = 0.0;
        var height = 0;
        foreach (var caption in captions)
        {
            var text = caption.Words.In(language);
            var isBoldLatin = caption.Tone is Tone.Strong or Tone.Changed && text.Any(char.IsAsciiLetter);
            var em = Line.FontSizeOf(caption.Tone) * (isBoldLatin ? BoldLatin : 1);
            foreach (var words in LineBreaker.Wrap(text, widest / em))
            {
                lines.Add(new Line(words, caption.Tone, caption.Words.LanguageIn(language)));
                width = Math.Max(width, TextWidth.Of(words) * em);
                height += lines[^1].Height;
            }
        }

        // Even, so that a centred box has its sides on whole pixels.
        return new TextBlock(lines, 2 * (int)Math.Ceiling(width / 2), height);
    }
}
