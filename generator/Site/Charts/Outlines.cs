using System.Text;
using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Layout;
using ProtocolHandbook.Site.Charts.Lettering;

namespace ProtocolHandbook.Site.Charts;

/// <summary>The SVG shapes of boxes and edges. Each kind of box differs in shape, so a chart reads without colour.</summary>
internal static class Outlines
{
    public const int ArrowLength = 7;

    private const int BendRadius = 6;
    private const int SayRadius = 8;
    private const int PillRadius = 18;

    /// <summary>The gap in a hand-over's doubled sides.</summary>
    private const int Bar = 5;

    public static string Of(BoxKind kind, int left, int top, int width, int height)
    {
        var tip = Math.Min(Card.Tip, width / 4);
        var half = height / 2;
        var rest = height - half;
        return kind switch
        {
            BoxKind.Ask => Path($"M{left} {top + half}l{tip} {-half}h{width - (2 * tip)}l{tip} {half} {-tip} {rest}H{left + tip}z"),
            BoxKind.HandOver => Path($"M{left} {top}h{width}v{height}H{left}zM{left + Bar} {top}v{height}M{left + width - Bar} {top}v{height}"),
            BoxKind.Interrupt => Path($"M{left + tip} {top}h{width - tip}l{-tip} {height}H{left}z"),
            BoxKind.Say => Rectangle(left, top, width, height, Math.Min(SayRadius, half / 2)),
            BoxKind.End => Rectangle(left, top, width, height, Math.Min(PillRadius, half)),
            _ => Rectangle(left, top, width, height, 0),
        };
    }

    public static string Rectangle(int left, int top, int width, int height, int radius) =>
        $"<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\"{(radius > 0 ? $" rx=\"{radius}\"" : "")}/>";

    /// <summary>Corners are round and crossings are not, which tells lines that join from lines that only cross.</summary>
    public static string Line(IReadOnlyList<Point> points)
    {
        var path = new StringBuilder($"M{points[0].X} {points[0].Y}");
        for (var index = 1; index < points.Count - 1; index++)
        {
            var corner = points[index];
            var radius = Math.Min(BendRadius, Math.Min(Distance(points[index - 1], corner), Distance(corner, points[index + 1])) / 2);
            var entry = Towards(corner, points[index - 1], radius);
            var exit = Towards(corner, points[index + 1], radius);
            path.Append(points[index - 1].X == corner.X ? $"V{entry.Y}" : $"H{entry.X}");
            path.Append(FormattableString.Invariant($"q{corner.X - entry.X} {corner.Y - entry.Y} {exit.X - entry.X} {exit.Y - entry.Y}"));
        }

        return path.Append('V').Append(points[^1].Y - 2).ToString();
    }

    /// <summary>One at the end, and one on a loop's way back, which is the only place where a line is read upwards.</summary>
    public static string Arrowheads(IReadOnlyList<Point> points)
    {
        var heads = $"M{points[^1].X} {points[^1].Y - 1}l-4 -{ArrowLength}h8z";
        for (var index = points.Count - 1; index > 0; index--)
        {
            if (points[index - 1].Y - points[index].Y > 4 * ArrowLength)
            {
                return heads + $"M{points[index].X} {points[index].Y + (2 * ArrowLength)}l-4 {ArrowLength}h8z";
            }
        }

        return heads;
    }

    private static string Path(FormattableString outline) => $"<path d=\"{FormattableString.Invariant(outline)}\"/>";

    private static int Distance(Point from, Point to) => Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y);

    private static Point Towards(Point from, Point to, int distance) =>
        new(from.X + (Math.Sign(to.X - from.X) * distance), from.Y + (Math.Sign(to.Y - from.Y) * distance));
}
