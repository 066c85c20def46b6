using ProtocolHandbook.Site.Charts.Graphs;

namespace ProtocolHandbook.Site.Charts.Lettering;

/// <summary>A box or a branch label with its text set and its size known.</summary>
internal sealed record Card(TextBlock Text, int Width, int Height)
{
    /// <summary>How far a hexagon's points, or a pill's ends, stand out.</summary>
    public const int Tip = 10;

    public const int Padding = 10;

    /// <summary>The room for the small shape before a row of a group.</summary>
    public const int Bullet = 20;

    private const int WidestRow = 280;
    private const int NarrowestBox = 72;

    // The room above and below the text.
    private const int BoxLeading = 7;
    private const int RowLeading = 5;
    private const int LabelLeading = 2;

    public IReadOnlyList<Card> Rows { get; init; } = [];

    public static Card Of(Box box, Language language, int widest)
    {
        if (box.Kind == BoxKind.Group)
        {
            return Group(box, language);
        }

        var text = TextBlock.Set(box.Captions, language, widest);
        var sides = box.Kind is BoxKind.Say or BoxKind.Do or BoxKind.Outcome ? Padding : Padding + (Tip / 2);
        return new Card(text, Math.Max(text.Width + (2 * sides), NarrowestBox), text.Height + (2 * BoxLeading));
    }

    public static Card Of(Edge edge, Language language, int widest)
    {
        var text = TextBlock.Set(edge.Label, language, edge.Row is null ? widest : widest * 3 / 2);
        return edge.Label.Count == 0 ? new Card(text, 0, 0) : new Card(text, text.Width + Padding, text.Height + (2 * LabelLeading));
    }

    private static Card Group(Box group, Language language)
    {
        var heading = TextBlock.Set(group.Captions, language, WidestRow);
        var texts = group.Rows.Select(row => TextBlock.Set(row.Captions, language, WidestRow)).ToList();
        var width = Math.Max(heading.Width, texts.Max(text => text.Width) + Bullet) + (2 * Padding);
        var rows = texts.ConvertAll(text => new Card(text, width, text.Height + (2 * RowLeading)));
        return new Card(heading, width, heading.Height + (2 * RowLeading) + rows.Sum(row => row.Height)) { Rows = rows };
    }
}
