using System.Globalization;

namespace ProtocolHandbook.Tests.Generator.Content;

public class FlowWalkTests
{
    private const int LongestWalk = 200;

    public static TheoryData<string> Flows => [.. Repository.Shipped.Protocols.OfType<Flow>().Select(flow => flow.Key)];

    [Theory]
    [MemberData(nameof(Flows))]
    public void A_flow_goes_where_its_source_says_on_every_branch(string key)
    {
        var flow = (Flow)Repository.Shipped.Find(key)!;
        var taken = new List<Answer>();
        foreach (var walk in WalkFile.Of(key).Walks)
        {
            var (steps, end) = Follow(flow, walk, taken);
            var told = $"{walk.Name}: {string.Join(" > ", steps.Select(step => step.Id))} > {end}";
            Assert.True(IsInOrder(walk.Passes, steps), told);
            Assert.True(steps.All(step => !walk.Avoids.Contains(step.Id)), told);
            Assert.True(walk.Ends == end || (walk.Ends == steps[^1].Id && steps[^1].Kind == MoveKind.End), told);
            Assert.True(walk.Outcome is null || walk.Outcome == steps[^1].Outcome?.Word(), told);
            Assert.All(walk.Avoids, id => Assert.NotNull(flow.Find(id)));
        }

        var branches = flow.Steps.SelectMany(step => step.Answers).Concat(flow.Interrupts);
        Assert.Empty(branches.Except(taken).Select(answer => $"{answer.Id} on line {answer.At.Line} is never walked"));
    }

    private static (List<Step> Steps, string End) Follow(Flow flow, Walk walk, List<Answer> taken)
    {
        var steps = new List<Step> { flow.Steps[0] };
        while (steps.Count < LongestWalk)
        {
            var step = steps[^1];
            var visit = steps.Count(earlier => earlier.Id == step.Id) - 1;
            var answer = visit == 0 && walk.Interrupt?.At == step.Id
                ? flow.Interrupts.Single(interrupt => interrupt.Id == walk.Interrupt.Report)
                : AnswerAt(step, walk, visit);
            taken.AddRange(answer is null ? [] : [answer]);

            var link = answer?.Link ?? step.Link;
            if (link?.Next is null)
            {
                return (steps, link is null ? step.Id : Describe(Repository.Shipped.Resolve(flow.Authority, link.Goto!)!));
            }

            steps.Add(flow.Find(link.Next)!);
        }

        return (steps, "(never)");
    }

    private static Answer? AnswerAt(Step step, Walk walk, int visit)
    {
        if (step.Answers.Count == 0)
        {
            return null;
        }

        Assert.True(walk.Answers.TryGetValue(step.Id, out var given), $"{walk.Name}: no answer for {step.Id}");
        var word = (string)(given is List<object> list ? list[Math.Min(visit, list.Count - 1)] : given);
        return decimal.TryParse(word, CultureInfo.InvariantCulture, out var value)
            ? step.Answers.Single(answer => answer.Range!.Contains(value))
            : step.Answers.Single(answer => answer.Id == word);
    }

    private static string Describe(Destination destination) =>
        (destination.Protocol?.Key ?? Handbook.Forms) + (destination.Step is null ? "" : $"#{destination.Step}");

    private static bool IsInOrder(List<string> expected, List<Step> steps) =>
        steps.Aggregate(0, (met, step) => met < expected.Count && expected[met] == step.Id ? met + 1 : met) == expected.Count;
}
