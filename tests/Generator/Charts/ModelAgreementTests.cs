using System.Text.RegularExpressions;
using ProtocolHandbook.Site.Charts;

namespace ProtocolHandbook.Tests.Generator.Charts;

public partial class ModelAgreementTests
{
    public static TheoryData<int> Seeds => [11, 12, 13];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_flows_chart_has_exactly_the_models_edges(int seed)
    {
        using var folder = RandomProtocols.Handbook(seed, flows: 40, forms: 0, mostSteps: 20);
        AssertFlowsAgree(folder.Load());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Following_a_random_forms_chart_gives_the_rules_urgency(int seed)
    {
        using var folder = RandomProtocols.Handbook(seed, flows: 0, forms: 30);
        AssertFormsAgree(folder.Load());
    }

    [Fact]
    public void Shipped_charts_agree_with_their_protocols()
    {
        AssertFlowsAgree(Repository.Shipped);
        AssertFormsAgree(Repository.Shipped);
    }

    [Fact]
    public void Drawing_in_parallel_gives_the_same_bytes()
    {
        var handbook = Repository.Shipped;
        var alone = handbook.Protocols.Select(protocol => ChartDrawer.Draw(handbook, protocol, Language.Ja).Svg);
        var together = handbook.Protocols.AsParallel().AsOrdered().Select(protocol => ChartDrawer.Draw(handbook, protocol, Language.Ja).Svg);

        Assert.Equal(alone.ToList(), together.ToList());
    }

    private static void AssertFlowsAgree(Handbook handbook)
    {
        foreach (var (flow, language) in handbook.Protocols.OfType<Flow>().SelectMany(flow => Enum.GetValues<Language>().Select(language => (flow, language))))
        {
            var chart = new DrawnChart(handbook, flow, language);
            List<(string From, Answer? Answer, Link? Link)> links =
            [
                .. flow.Steps.Where(step => step.Link is not null).Select(step => (step.Id, (Answer?)null, step.Link)),
                .. flow.Steps.SelectMany(step => step.Answers.Select(answer => (step.Id, (Answer?)answer, answer.Link))),
                .. flow.Interrupts.Select(interrupt => (interrupt.Id, (Answer?)null, interrupt.Link)),
            ];

            Assert.Equal(
                links.Select(link => $"{link.From} {link.Answer?.Id} {Target(handbook, flow, link.Link!)} {link.Link!.Reconstructed}").Order(),
                chart.Edges.Select(edge => $"{edge.From} {edge.Answer} {edge.To} {edge.Dashed}").Order());
            Assert.All(flow.Steps, step => AssertHolds(step.Short.In(language), chart.Box(step.Id).Words));
            Assert.All(
                links.Where(link => link.Answer is not null),
                link => AssertHolds(link.Answer!.Label.In(language), chart.Edges.Single(edge => edge.From == link.From && edge.Answer == link.Answer.Id).Words));
            AssertMermaidAgrees(chart);
        }
    }

    private static void AssertFormsAgree(Handbook handbook)
    {
        var random = new Random(1);
        foreach (var form in handbook.Protocols.OfType<Form>())
        {
            var chart = new DrawnChart(handbook, form, Language.Ja);
            Assert.All(form.Moves, move => AssertHolds(move.Short.Ja, chart.Box(move.Id).Words));
            Assert.Equal(
                form.Links.Select(link => Target(handbook, form, link)).Order(),
                chart.Edges.Select(edge => edge.To).Where(to => to.Contains('/')).Order());
            AssertMermaidAgrees(chart);

            for (var trial = 0; trial < 200; trial++)
            {
                var findings = form.Signs.ToDictionary(sign => sign.Id, _ => random.Next(form.Signs.Count * 3) switch { 0 => "present", 1 => "unknown", _ => "absent" });
                Assert.Equal($"_{UrgencyRule.Judge(form, findings)!.Value.Word()}", Follow(chart, findings));
            }
        }
    }

    /// <summary>Reads the chart as a person would: by the words on the labels that leave each group of signs.</summary>
    private static string Follow(DrawnChart chart, Dictionary<string, string> findings)
    {
        var at = chart.Boxes.First(box => box.Id.EndsWith("-signs", StringComparison.Ordinal));
        while (!at.Classes.Contains("is-outcome", StringComparison.Ordinal))
        {
            var found = chart.Boxes.Where(box => box.Frame == at.Frame && box != at).Select(box => findings[box.Id]).ToList();
            at = chart.Box(chart.Edges.Single(edge => edge.From == at.Id && Squeezed(edge.Words).Replace("？要確認", "") switch
            {
                "1つでもあり・不明" => found.Exists(finding => finding != "absent"),
                "1つでも不明" => found.Contains("unknown"),
                "不明はなく、1つでもあり" => found.Contains("present") && !found.Contains("unknown"),
                "すべてなし" => found.TrueForAll(finding => finding == "absent"),
                var other => throw new InvalidOperationException($"Unexpected label {other}"),
            }).To);
        }

        return at.Id;
    }

    private static void AssertMermaidAgrees(DrawnChart chart)
    {
        var nodes = chart.Boxes.Select(box => box.Frame).Distinct().ToList();
        Assert.Equal(
            chart.Edges.Select(edge => $"{nodes.IndexOf(chart.Box(edge.From).Frame)} {(edge.Dashed ? "-.->" : "-->")} {nodes.IndexOf(chart.Box(edge.To).Frame)}").Order(),
            MermaidEdge().Matches(chart.Chart.Mermaid).Select(edge => edge.Result("$1 $2 $3")).Order());
    }

    private static string Target(Handbook handbook, Protocol from, Link link) => link.Next ?? handbook.Resolve(from.Authority, link.Goto!) switch
    {
        { Protocol: { } protocol, Step: { } step } => $"{protocol.Key}#{step}",
        { Protocol: { } protocol } => protocol.Key,
        _ => $"{from.Authority}/forms",
    };

    private static void AssertHolds(string words, string drawn) => Assert.Contains(Squeezed(words), Squeezed(drawn), StringComparison.Ordinal);

    private static string Squeezed(string words) => words.Replace(" ", "", StringComparison.Ordinal);

    [GeneratedRegex(@"^  n(\d+) e\d+@(-->|-\.->).* n(\d+)$", RegexOptions.Multiline)]
    private static partial Regex MermaidEdge();
}
