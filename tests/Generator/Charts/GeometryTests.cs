using System.Drawing;

namespace ProtocolHandbook.Tests.Generator.Charts;

/// <summary>That text fits its box needs real fonts, so it is measured in the browser: see tests/Journeys/Charts.</summary>
public class GeometryTests
{
    private const int Clearance = 3;

    [Fact]
    public void Every_shipped_chart_is_sound_in_both_languages() => AssertAllSound(Repository.Shipped);

    [Theory]
    [InlineData(1, 40, 15, 8)]
    [InlineData(2, 40, 15, 15)]
    [InlineData(3, 10, 0, 40)]
    public void Random_charts_are_sound(int seed, int flows, int forms, int mostSteps)
    {
        using var folder = RandomProtocols.Handbook(seed, flows, forms, mostSteps);
        AssertAllSound(folder.Load());
    }

    [Fact]
    public void Shipped_charts_stay_narrow_enough_for_their_column_and_short_enough_to_print_without_a_script()
    {
        foreach (var protocol in Repository.Shipped.Protocols)
        {
            Assert.All(Enum.GetValues<Language>(), language => Assert.Contains("class=\"chart-built\"", DrawnChart.Shipped(protocol.Key, language).Chart.Svg));
        }
    }

    [Fact]
    public void A_flow_of_the_most_steps_allowed_is_drawn_whole()
    {
        using var folder = Scratch.From().Write("protocols/town/huge.yaml", new RandomProtocols(4).Flow(500));
        var handbook = folder.Load();
        var flow = (Flow)handbook.Find("town/huge")!;

        var chart = new DrawnChart(handbook, flow, Language.Ja);

        Assert.Equal(flow.Links.Count(), chart.Edges.Count);
        Assert.Empty(Overlaps(chart));
    }

    private static void AssertAllSound(Handbook handbook)
    {
        foreach (var protocol in handbook.Protocols)
        {
            foreach (var language in Enum.GetValues<Language>())
            {
                var chart = new DrawnChart(handbook, protocol, language);
                var faults = Overlaps(chart).Concat(chart.Edges.SelectMany(edge => FaultsOf(edge, chart))).ToList();
                Assert.True(faults.Count == 0, $"{protocol.Key} ({language}):\n{string.Join("\n", faults)}");
            }
        }
    }

    private static IEnumerable<string> Overlaps(DrawnChart chart)
    {
        var areas = chart.Boxes.Select(box => (Name: box.Id, Area: box.Bounds))
            .Concat(chart.Edges.Where(edge => edge.Label is not null).Select(edge => (Name: $"the label of {edge}", Area: edge.Label!.Value)))
            .ToList();
        return areas.SelectMany((one, index) => areas.Skip(index + 1).Where(other => one.Area.IntersectsWith(other.Area)).Select(other => $"{one.Name} overlaps {other.Name}"))
            .Concat(areas.Where(one => !chart.View.Contains(one.Area)).Select(one => $"{one.Name} is clipped"));
    }

    private static IEnumerable<string> FaultsOf(DrawnEdge edge, DrawnChart chart)
    {
        var from = chart.Box(edge.From).Frame;
        var to = chart.Box(edge.To).Frame;
        var (first, last) = (edge.Points[0], edge.Points[^1]);
        (bool Holds, string Fault)[] rules =
        [
            (first.Y == from.Bottom && from.Left < first.X && first.X < from.Right, "does not start at its box"),
            (Math.Abs(last.Y - to.Top) <= 2 && to.Left < last.X && last.X < to.Right, "does not end at its box"),
            (edge.Points.TrueForAll(chart.View.Contains), "is clipped"),
            (edge.Stretches.TrueForAll(stretch => stretch.Width == 0 || stretch.Height == 0), "is slanted"),
            (edge.Answer is null || edge.Label is not null, "has no label"),
            (edge.Label is not { } own || edge.Stretches.Exists(stretch => RunsThroughMiddle(stretch, own)), "misses its label"),
        ];

        var boxes = chart.Boxes.Where(box => Enters(edge, box.Frame, box.Frame == from || box.Frame == to ? 0 : Clearance));
        var others = chart.Edges.Where(other => !ReferenceEquals(other, edge)).ToList();
        var unrelated = others.Where(other => other.To != edge.To && chart.Box(other.From).Frame != from);
        return rules.Where(rule => !rule.Holds).Select(rule => rule.Fault)
            .Concat(boxes.Select(box => $"runs through {box.Id}"))
            .Concat(others.Where(other => other.Label is { } label && Enters(edge, label, Clearance)).Select(other => $"touches the label of {other}"))
            .Concat(unrelated.Where(other => edge.Stretches.Exists(one => other.Stretches.Exists(two => RunAlong(one, two)))).Select(other => $"runs along {other}"))
            .Select(fault => $"{edge} {fault}");
    }

    private static bool Enters(DrawnEdge edge, Rectangle area, int margin) => edge.Stretches.Exists(Rectangle.Inflate(area, margin, margin).IntersectsWith);

    private static bool RunsThroughMiddle(Rectangle stretch, Rectangle label) =>
        stretch.Width == 0 && stretch.X == label.X + (label.Width / 2) && stretch.Top < label.Top && stretch.Bottom > label.Bottom;

    private static bool RunAlong(Rectangle one, Rectangle other) =>
        ((one.Height > 0 && other.Height > 0) || (one.Width > 0 && other.Width > 0)) && Rectangle.Inflate(one, Clearance, Clearance).IntersectsWith(other);
}
