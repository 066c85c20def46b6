namespace ProtocolHandbook.Site.Charts.Lettering;

/// <summary>
/// The most room that text can take, in ems. The reader's fonts are unknown at build time, so charts.css sets Latin
/// letters in Arial or a font of the same widths, and everything else is taken as a full-width character.
/// </summary>
internal static class TextWidth
{
    public static double Of(ReadOnlySpan<char> text)
    {
        var width = 0.0;
        foreach (var letter in text)
        {
            width += Of(letter);
        }

        return width;
    }

    private static double Of(char letter) => letter switch
    {
        'i' or 'j' or 'l' or '\'' => 0.24,
        ' ' or 'f' or 't' or 'I' or '.' or ',' or ':' or ';' or '!' or '[' or ']' or '|' => 0.29,
        'r' or '(' or ')' or '-' or '/' or '\\' or '"' or '{' or '}' or '`' => 0.36,
        'c' or 'k' or 's' or 'v' or 'x' or 'y' or 'z' => 0.51,
        'w' => 0.74,
        'm' or 'M' or '%' => 0.89,
        'W' or '@' => 1.02,
        'G' or 'O' or 'Q' => 0.78,
        '&' or (>= 'A' and <= 'Z') => 0.72,
        '<' or '>' or '=' or '+' or '~' => 0.59,
        <= '~' => 0.56,

        // Each half of an emoji or a rare kanji.
        >= '\ud800' and <= '\udfff' => 0.7,
        _ => 1.0,
    };
}
