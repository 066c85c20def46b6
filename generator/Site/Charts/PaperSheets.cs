using ProtocolHandbook.Site.Charts.Layout;

namespace ProtocolHandbook.Site.Charts;

/// <summary>The part of a drawing between two heights.</summary>
internal sealed record Band(int Top, int Bottom);

/// <summary>
/// Where a tall chart is cut for printing. A sheet ends under a row of boxes and the next begins with the same row, so
/// no words are cut and every line can be picked up again.
/// </summary>
internal static class PaperSheets
{
    /// <summary>Shrunk to one A4 page, a taller chart would have its boxes' text under 7.5 points.</summary>
    private const int TallestForOneSheet = 1300;

    /// <summary>Less than that, to leave room for the repeated row.</summary>
    private const int HeightPerSheet = 1000;

    /// <summary>How much of the lines beyond the repeated row shows. It takes in their arrowheads and no label.</summary>
    private const int Stub = 9;

    /// <summary>Empty if the chart fits one sheet, or has no row to cut at.</summary>
    public static List<Band> Of(Drawing drawing, int margin)
    {
        var innerRows = drawing.Boxes.Select(box => box.Place).GroupBy(place => place.Top).OrderBy(row => row.Key)
            .Select(row => new Band(row.Key, row.Key + row.Max(place => place.Card.Height)))
            .Skip(1).SkipLast(1).ToList();
        if (drawing.Height <= TallestForOneSheet || innerRows.Count == 0)
        {
            return [];
        }

        var count = (int)Math.Ceiling((double)drawing.Height / HeightPerSheet);
        var repeated = Enumerable.Range(1, count - 1).Select(cut => Nearest(innerRows, drawing.Height * cut / count)).Distinct().ToList();
        var tops = repeated.Select(row => row.Top - Stub).Prepend(-margin);
        var bottoms = repeated.Select(row => row.Bottom + Stub).Append(drawing.Height + margin);
        return [.. tops.Zip(bottoms, (top, bottom) => new Band(top, bottom))];
    }

    private static Band Nearest(List<Band> rows, int height) => rows.MinBy(row => Math.Abs(((row.Top + row.Bottom) / 2) - height))!;
}
