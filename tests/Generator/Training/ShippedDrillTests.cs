using System.Globalization;
using System.Text.RegularExpressions;
using ProtocolHandbook.Protocols.Questions;
using ProtocolHandbook.Protocols.Questions.Drills;

namespace ProtocolHandbook.Tests.Generator.Training;

/// <summary>The expected answers are read from the source documents.</summary>
public partial class ShippedDrillTests
{
    private static readonly Handbook Handbook = Repository.Shipped;
    private static readonly List<Item> Items = [.. DrillItems.Of(new Neighbours(Handbook))];

    [Fact]
    public void Every_drill_has_items_and_each_is_explained_and_linked()
    {
        Assert.Equal(DrillItems.Ids.Skip(1).Order(), Items.Select(item => item.Drill).Distinct().Order());
        Assert.Equal(Items.Count, Items.DistinctBy(item => item.Id).Count());
        Assert.All(Items, item =>
        {
            Assert.Equal(item.Choices.Count, item.Choices.DistinctBy(choice => choice.Text.Ja).Count());
            Assert.True(item.Order || (item.Choices.Count(choice => choice.Right) == 1 && item.Choices[0] is { Right: true, Why.Count: > 0 }), item.Id);
            var anchors = Handbook.Find(item.Protocol)!.Elements.Where(element => element.Query is null).Select(element => element.Id);
            Assert.Contains(item.Anchor, anchors.Concat([Anchors.Rule, Anchors.Openings]));
        });
    }

    [Theory]
    [InlineData("start-triage", "：9回/分", "red")]
    [InlineData("start-triage", "：10回/分", "yellow")]
    [InlineData("start-triage", "：29回/分", "yellow")]
    [InlineData("start-triage", "：30回/分", "red")]
    [InlineData("pat-triage", "：9回/分", "red")]
    [InlineData("pat-triage", "：10回/分", "none")]
    [InlineData("pat-triage", "：29回/分", "none")]
    [InlineData("pat-triage", "：30回/分", "red")]
    [InlineData("pat-triage", "：49回/分", "red")]
    [InlineData("pat-triage", "：50回/分", "none")]
    [InlineData("pat-triage", "：119回/分", "none")]
    [InlineData("pat-triage", "：120回/分", "red")]
    [InlineData("pat-triage", "：89mmHg", "red")]
    [InlineData("pat-triage", "：90mmHg", "none")]
    [InlineData("pat-triage", "：199mmHg", "none")]
    [InlineData("pat-triage", "：200mmHg", "red")]
    [InlineData("pat-triage", "：89%", "red")]
    [InlineData("pat-triage", "：90%", "none")]
    [InlineData("pat-triage", "：35.0℃", "red")]
    [InlineData("pat-triage", "：35.1℃", "none")]
    [InlineData("pat-triage", "：14%", "none")]
    [InlineData("pat-triage", "：15%", "red")]
    public void Triage_asks_both_sides_of_each_boundary(string method, string finding, string colour)
    {
        var casualties = Of("triage", method).Where(item => item.Lines.Any(line => line.Text.Ja.EndsWith(finding, StringComparison.Ordinal)));

        Assert.Equal(colour, Assert.Single(casualties).Choices[0].Id);
    }

    [Fact]
    public void After_the_injection_taking_the_pen_from_its_case_is_not_offered_as_a_right_line()
    {
        var afterwards = Of("mistake", "epipen").Where(item => item.Anchor is "no-assuming-done" or "no-leaving").ToList();

        Assert.NotEmpty(afterwards);
        Assert.DoesNotContain(afterwards.SelectMany(item => item.Choices), choice => choice.Id == "take-out");
    }

    [Fact]
    public void Pat_gives_no_colour_that_its_table_does_not() =>
        Assert.Equal(["black", "none", "red"], Of("triage", "pat-triage").SelectMany(item => item.Choices).Select(choice => choice.Id).Distinct().Order());

    [Fact]
    public void Dispatch_levels_start_at_10_20_and_30_and_no_count_just_under_is_graded()
    {
        var levels = Of("dispatch-level").ToDictionary(
            item => int.Parse(Count().Match(item.Lines[^1].Text.Ja).Value, CultureInfo.InvariantCulture),
            item => item.Choices[0].Id);

        Assert.Superset(new HashSet<int> { 10, 20, 30 }, levels.Keys.ToHashSet());
        Assert.DoesNotContain(levels.Keys, count => count is < 10 or (> 15 and < 20) or (> 24 and < 30));
        Assert.All(levels, level => Assert.Equal($"level-{Math.Min(level.Key / 10, 3)}", level.Value));
    }

    [Fact]
    public void Gasps_no_breathing_and_doubt_are_all_arrest_in_a_patient_said_to_be_unresponsive() => Assert.All(Of("breathing"), item =>
    {
        Assert.Equal(item.Id.Contains(".normal/", StringComparison.Ordinal) ? "normal" : "arrest", item.Choices[0].Id);
        Assert.Contains("does not respond", item.Lines[0].Text.En, StringComparison.Ordinal);
    });

    [Theory]
    [InlineData("chest-pain", "palpitations")]
    [InlineData("back-pain", "chest-pain")]
    [InlineData("breathing-difficulty", "palpitations")]
    [InlineData("abdominal-pain", "chest-pain")]
    [InlineData("seizure", "febrile-seizure")]
    [InlineData("altered-consciousness", "poisoning")]
    public void Forms_whose_openings_overlap_are_never_each_others_wrong_choices(string one, string other)
    {
        Assert.NotEmpty(Of("which-form", one));
        Assert.DoesNotContain($"kitakyushu/{other}", Of("which-form", one).SelectMany(item => item.Choices).Select(choice => choice.Id));
        Assert.DoesNotContain($"kitakyushu/{one}", Of("which-form", other).SelectMany(item => item.Choices).Select(choice => choice.Id));
    }

    [Theory]
    [InlineData("headache", "red yellow")]
    [InlineData("burns", "green red")]
    [InlineData("dizziness", "green red yellow")]
    [InlineData("altered-consciousness", "red")]
    public void A_form_is_graded_only_on_the_outcomes_that_it_has_beyond_doubt(string form, string colours) =>
        Assert.Equal(colours.Split(' '), Of("urgency", form).Select(item => item.Choices[0].Id).Distinct().Order());

    [Fact]
    public void An_opening_that_shows_a_sign_is_never_followed_by_its_denial() => Assert.All(Of("urgency"), item =>
    {
        var form = (Form)Handbook.Find(item.Protocol)!;
        var shown = form.Openings.Where(opening => item.Lines.Any(line => line.Text == opening.Text)).SelectMany(opening => opening.Shows);
        foreach (var sign in form.Signs.Where(sign => shown.Any(reference => reference.Id == sign.Id)))
        {
            Assert.DoesNotContain(sign.Text, item.Lines.Select(line => line.Text));
            Assert.True(sign.Gives != Urgency.Red || item.Choices[0].Id == "red", item.Id);
        }
    });

    private static List<Item> Of(string drill, string topic = "") =>
        [.. Items.Where(item => item.Drill == drill && (topic == "" || item.Protocol.EndsWith($"/{topic}", StringComparison.Ordinal)))];

    [GeneratedRegex(@"\d+")]
    private static partial Regex Count();
}
