using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ProtocolHandbook.Site.Charts;

namespace ProtocolHandbook.Tests.Generator.Charts;

/// <summary><see cref="Frame"/> is the whole group for a group's heading and rows, and otherwise the box itself.</summary>
internal sealed record DrawnBox(string Id, string Href, string Classes, Rectangle Bounds, Rectangle Frame, string[] Lines)
{
    public string Words => string.Join(' ', Lines);
}

internal sealed record DrawnEdge(string From, string To, string? Answer, bool Dashed, List<Point> Points, Rectangle? Label, string Words)
{
    /// <summary>Each straight stretch, as a rectangle with no width or no height.</summary>
    public List<Rectangle> Stretches { get; } = [.. Points.Zip(Points.Skip(1), (one, next) => DrawnChart.Around([one, next]))];

    public override string ToString() => $"{From} -{Answer}-> {To}";
}

/// <summary>A chart read back from its SVG alone, knowing nothing of how it was laid out.</summary>
internal sealed partial class DrawnChart
{
    public DrawnChart(Handbook handbook, Protocol protocol, Language language, IReadOnlySet<string>? changed = null)
    {
        Chart = ChartDrawer.Draw(handbook, protocol, language, changed);
        var svg = XElement.Parse(Chart.Svg);
        var view = svg.Attribute("viewBox")!.Value.Split(' ').Select(Number).ToArray();
        View = new Rectangle(view[0], view[1], view[2], view[3]);
        Boxes = [.. svg.Descendants().Where(element => element.Attribute("data-step") is not null).Select(ReadBox)];
        Edges = [.. svg.Descendants("path").Where(element => element.Attribute("data-from") is not null).Select(ReadEdge)];
    }

    public Theme.Charts.Chart Chart { get; }

    public Rectangle View { get; }

    public List<DrawnBox> Boxes { get; }

    public List<DrawnEdge> Edges { get; }

    public static DrawnChart Shipped(string key, Language language = Language.En) => new(Repository.Shipped, Repository.Shipped.Find(key)!, language);

    public static Rectangle Around(List<Point> points) => Rectangle.FromLTRB(
        points.Min(point => point.X), points.Min(point => point.Y), points.Max(point => point.X), points.Max(point => point.Y));

    public DrawnBox Box(string id) => Boxes.Single(box => box.Id == id);

    private static DrawnBox ReadBox(XElement box)
    {
        var bounds = BoundsOf(box.Elements().First());
        var frame = box.Parent!.Name == "g" ? BoundsOf(box.Parent.Element("rect")!) : bounds;
        return new(Of(box, "data-step"), Of(box, "href"), Of(box, "class"), bounds, frame, [.. box.Elements("text").Select(text => text.Value)]);
    }

    private static DrawnEdge ReadEdge(XElement path) => new(
        Of(path, "data-from"),
        Of(path, "data-to"),
        path.Attribute("data-answer")?.Value,
        Of(path.Parent!, "class").Contains("is-reconstructed", StringComparison.Ordinal),
        Trace(Of(path, "d")),
        path.Parent!.Element("rect") is { } label ? BoundsOf(label) : null,
        string.Join(' ', path.Parent.Elements("text").Select(text => text.Value)));

    private static Rectangle BoundsOf(XElement shape) => shape.Name == "rect"
        ? new Rectangle(Number(Of(shape, "x")), Number(Of(shape, "y")), Number(Of(shape, "width")), Number(Of(shape, "height")))
        : Around(Trace(Of(shape, "d")));

    /// <summary>A rounded corner is taken as its square one.</summary>
    private static List<Point> Trace(string path)
    {
        var points = new List<Point>();
        foreach (Match command in Command().Matches(path))
        {
            var numbers = command.Groups[2].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Number).ToArray();
            var at = points.LastOrDefault();
            points.AddRange(command.Groups[1].Value switch
            {
                "M" => [new(numbers[0], numbers[1])],
                "V" => [at with { Y = numbers[0] }],
                "H" => [at with { X = numbers[0] }],
                "h" => [at with { X = at.X + numbers[0] }],
                "v" => [at with { Y = at.Y + numbers[0] }],
                "q" => numbers.Chunk(2).Select(pair => at + new Size(pair[0], pair[1])),
                "l" => numbers.Chunk(2).Select(pair => at += new Size(pair[0], pair[1])),
                "z" => [],
                var other => throw new FormatException($"Unexpected path command {other}"),
            });
        }

        return points;
    }

    private static string Of(XElement element, string attribute) => element.Attribute(attribute)!.Value;

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("([A-Za-z])([^A-Za-z]*)")]
    private static partial Regex Command();
}
