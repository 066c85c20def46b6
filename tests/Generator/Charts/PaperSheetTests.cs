using System.Text.Json;
using System.Xml.Linq;

namespace ProtocolHandbook.Tests.Generator.Charts;

public class PaperSheetTests
{
    /// <summary>The most that an A4 page holds with 14 px text shrunk to 7.5 points.</summary>
    private const int Tallest = 1320;

    [Fact]
    public void Shipped_charts_are_cut_between_their_words() => AssertCutCleanly(Repository.Shipped);

    [Fact]
    public void Random_charts_are_cut_between_their_words()
    {
        using var folder = RandomProtocols.Handbook(seed: 6, flows: 20, forms: 0, mostSteps: 40);
        AssertCutCleanly(folder.Load());
    }

    private static void AssertCutCleanly(Handbook handbook)
    {
        var charts = handbook.Protocols.SelectMany(protocol => Enum.GetValues<Language>().Select(language => new DrawnChart(handbook, protocol, language))).ToList();
        Assert.Contains(charts, chart => SheetsOf(chart).Count > 1);
        foreach (var chart in charts)
        {
            var sheets = SheetsOf(chart);
            Assert.Equal((chart.View.Top, chart.View.Bottom), (sheets[0].Top, sheets[^1].Bottom));
            Assert.All(sheets, sheet => Assert.InRange(sheet.Bottom - sheet.Top, 1, Tallest));

            var cuts = sheets.SelectMany(sheet => new[] { sheet.Top, sheet.Bottom }).ToList();
            var words = chart.Boxes.Select(box => box.Frame).Concat(chart.Edges.Where(edge => edge.Label is not null).Select(edge => edge.Label!.Value));
            Assert.DoesNotContain(words, frame => cuts.Exists(cut => frame.Top < cut && cut < frame.Bottom));
            Assert.All(sheets.Zip(sheets.Skip(1)), pair => Assert.Contains(chart.Boxes, box => pair.Second.Top < box.Frame.Top && box.Frame.Bottom < pair.First.Bottom));
        }
    }

    private static List<(int Top, int Bottom)> SheetsOf(DrawnChart chart) => XElement.Parse(chart.Chart.Svg).Attribute("data-sheets") is { } bands
        ? [.. JsonSerializer.Deserialize<int[][]>(bands.Value)!.Select(band => (band[0], band[1]))]
        : [(chart.View.Top, chart.View.Bottom)];
}
