using ProtocolHandbook.Protocols.Revisions;

namespace ProtocolHandbook.Tests.Generator.Review;

public class OutcomeTests
{
    private const string File = "protocols/town/sorting.yaml";

    [Theory]
    [InlineData("otherwise: green", "otherwise: yellow", "every sign absent: gave Green, and now gives Yellow")]
    [InlineData("gives: yellow", "gives: red", "Is the nose bent? [Present] → every other sign absent: gave Yellow, and now gives Red")]
    [InlineData(
        "otherwise:",
        "  - { id: pale, ask: Pale?, gives: yellow }\notherwise:",
        "Pale? [Present] → every other sign absent: gave Green, and now gives Yellow",
        "Pale? [Unknown] → every other sign absent: gave Green, and now gives Red")]
    [InlineData("    gives: red\n", "    gives: red\n    goto: bleeding\n", "After “Sign 1: Does the nosebleed refuse to stop?”: gave (no hand-over), and now gives Bleeding")]
    [InlineData("Is the nose bent?", "Is the nose crooked?")]
    public void A_form_tells_which_findings_now_give_another_urgency(string old, string replacement, params string[] expected)
    {
        using var handbook = Scratch.From();
        var before = handbook.Words("town/nosebleed");

        Assert.Equal(expected, Sentences(before, handbook.Replace(Desk.Nosebleed, old, replacement).Words("town/nosebleed")));
    }

    [Fact]
    public void A_branch_that_skips_an_instruction_is_told_though_it_ends_alike()
    {
        using var handbook = Scratch.From();
        var before = handbook.Words("town/bleeding");
        handbook.Replace(Desk.Bleeding, "next: press", "next: @").Replace(Desk.Bleeding, "        next: watch", "        next: press").Replace(Desk.Bleeding, "@", "watch");

        Assert.Contains(
            "Is it still bleeding? [Bleeding]: gave Step 2: Press a cloth on it for at least 5 minutes., and now gives Step 3: Have them watch until the crew arrives.",
            Sentences(before, handbook.Words("town/bleeding")));
    }

    [Fact]
    public void A_moved_boundary_is_told_as_the_values_between()
    {
        Assert.Equal(["Rate [25 to 29 a minute]: gave Yellow (Wait), and now gives Red (Go)"], Sentences(Flow(Rate(30)), Flow(Rate(25))));

        static string Rate(int least) =>
            $"{{ id: rate, ask: Rate, unit: a minute, scale: 0..60, answers: [{{ id: slow, label: s, heard: s, range: '<{least}', next: wait }}, {{ id: fast, label: f, heard: f, range: '>={least}', next: go }}] }}";
    }

    [Fact]
    public void An_answer_that_goes_straight_to_another_end_is_told_once()
    {
        Assert.Equal(
            ["a [yes]: gave Red (Go), and now gives Yellow (Wait)", "a [no]: gave Yellow (Wait), and now gives Red (Go)"],
            Sentences(Flow(Ask("a", "go", "wait")), Flow(Ask("a", "wait", "go"))));
    }

    [Fact]
    public void Reordered_questions_change_no_colour()
    {
        var told = Sentences(Flow(Ask("a", "go", "b"), Ask("b", "go", "wait")), Flow(Ask("b", "go", "a"), Ask("a", "go", "wait")));

        Assert.Contains("The first step: gave Step 1: a, and now gives Step 1: b", told);
        Assert.DoesNotContain(told, sentence => sentence.Contains("gives Red", StringComparison.Ordinal) || sentence.Contains("gives Yellow", StringComparison.Ordinal));
    }

    [Fact]
    public void Sixty_questions_that_merge_again_do_not_explode()
    {
        var (before, after) = (Flow([.. Diamonds(), Ask("q60", "go", "wait")]), Flow([.. Diamonds(), Ask("q60", "wait", "go")]));
        var paths = FlowPaths.Of(after.Outline);

        Assert.Equal(2, Sentences(before, after).Length);
        Assert.True(paths.AreStretches);
        Assert.Equal(61 * 2, paths.Paths.Count);

        static IEnumerable<string> Diamonds() => Enumerable.Range(0, 60)
            .SelectMany(index => new[] { Ask($"q{index}", $"s{index}", $"q{index + 1}"), $"{{ id: s{index}, say: s{index}, next: q{index + 1} }}" });
    }

    [Fact]
    public void A_loop_is_listed_once_round()
    {
        var paths = FlowPaths.Of(Flow(Ask("a", "go", "b"), Ask("b", "a", "wait")).Outline).Paths;

        Assert.Equal(
            ["a go: Outcome go", "a b: Loop a", "a b wait: Outcome wait"],
            paths.Select(path => $"{string.Join(' ', path.Steps.Select(step => step.Step.Anchor))}: {path.End} {path.Last.Anchor}"));
    }

    // The oracle tries every set of answers on both editions.
    [Fact]
    public void Random_flows_tell_exactly_the_changes_of_colour_that_some_answers_give()
    {
        var random = new Random(6);
        for (var round = 0; round < 60; round++)
        {
            var (old, now) = (Table(), Table());
            var expected = Enumerable.Range(0, 1 << 5).Select(answers => (Run(old, answers), Run(now, answers))).Where(ends => ends.Item1 != ends.Item2);
            var told = OutcomeChange.Between(Flow([.. old.Select(Row)]), Flow([.. now.Select(Row)]))
                .Where(change => !change.After.Ja.StartsWith("手順", StringComparison.Ordinal))
                .Select(change => (End(change.Before), End(change.After)));

            Assert.Equal(expected.Distinct().Order(), told.Distinct().Order());
        }

        // Five questions in any order. "No" goes to the next, and "yes" to any later one or an end.
        List<(string Id, string Yes, string No)> Table()
        {
            string[] ids = [.. Enumerable.Range(0, 5).OrderBy(_ => random.Next()).Select(index => $"{index}"), "wait", "go"];
            return [.. Enumerable.Range(0, 5).Select(index => (ids[index], index == 4 ? "go" : ids[random.Next(index + 1, 7)], ids[index + 1]))];
        }

        static string Row((string Id, string Yes, string No) row) => Ask(row.Id, row.Yes, row.No);

        static string End(Text ending) => ending.En == "Red (Go)" ? "go" : "wait";

        static string Run(List<(string Id, string Yes, string No)> table, int answers) =>
            table.Aggregate(table[0].Id, (at, row) => at != row.Id ? at : ((answers >> (at[0] - '0')) & 1) == 1 ? row.Yes : row.No);
    }

    private static string Ask(string id, string yes, string no) =>
        $"{{ id: {id}, ask: {id}, answers: [{{ id: y, label: yes, heard: y, next: {yes} }}, {{ id: n, label: no, heard: n, next: {no} }}] }}";

    private static OutlineWords Flow(params string[] steps)
    {
        string[] all = [.. steps, "{ id: go, end: Go, outcome: red }", "{ id: wait, end: Wait, outcome: yellow }"];
        using var handbook = Scratch.From().Write(File, $"format: 1\nkind: flow\ntitle: T\ncite: C\nsteps:\n{string.Concat(all.Select(step => $"  - {step}\n"))}");
        return handbook.Words("town/sorting");
    }

    private static string[] Sentences(OutlineWords old, OutlineWords now) => [.. OutcomeChange.Between(old, now).Select(change => change.Sentence.In(Language.En))];
}
