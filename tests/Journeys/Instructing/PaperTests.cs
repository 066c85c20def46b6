namespace ProtocolHandbook.Tests.Journeys.Instructing;

public class PaperTests
{
    [Fact]
    public async Task The_keys_letters_are_those_of_the_right_choices_on_the_paper_which_shows_none()
    {
        await using var instructor = await Classroom.PersonAsync();
        await instructor.GoAsync("ja/instructor.html");
        await instructor.AssignAsync("test", withCall: true);
        await instructor.Find("[data-paper]").UseAsync();
        await Expect(instructor.Find(".answer-boxes b")).ToHaveTextAsync(["", "", "", ""]);
        await Expect(instructor.Find(".paper")).Not.ToContainTextAsync("包丁");
        await instructor.AssertAccessibleAsync();
        var choices = await instructor.Find("[data-letter]").AllTextContentsAsync();
        var letters = choices.Where(choice => Classroom.AllRight.ContainsValue(choice[2..])).Select(choice => choice[..1]).ToList();
        Assert.Equal(4, letters.Count);

        await instructor.Find("a[href^='#view=key']").UseAsync();
        await Expect(instructor.Find("[data-answer]")).ToHaveTextAsync(letters);
        await Expect(instructor.Find("caption")).ToHaveTextAsync("4問中 3問以上で合格");
        await instructor.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(instructor.Find("main :is(button, nav):visible")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_kit_is_reached_and_read_without_scripts()
    {
        await using var visit = await Visit.OpenAsync(Classroom.Site, "en/instructor.html", new() { JavaScriptEnabled = false });
        await visit.Find("main a").UseAsync();
        await Expect(visit.Find("[data-kit=setup]")).ToContainTextAsync("Someone cuts a hand");
        await Expect(visit.Find("[data-kit=cards]")).ToContainTextAsync("Behind the town hall.");
        await Expect(visit.Find("[data-stage]")).ToContainTextAsync(["The hand is bleeding!", "They have collapsed!"]);
        await Expect(visit.Find("[data-point]")).ToContainTextAsync(["Send the ambulance", "Add a fire engine", "Brief the crew"]);
        await Expect(visit.Find("[data-kit=checklist]")).ToContainTextAsync("A pass needs 2 of the 3 graded points");
    }

    [Fact]
    public async Task The_checklist_times_each_tick_through_a_reload_and_its_result_joins_the_class()
    {
        await using var evaluator = await Classroom.PersonAsync("2026-04-01T09:00:00", width: 360);
        await evaluator.GoAsync("en/kits/town/cut-hand.html");
        await evaluator.AssertAccessibleAsync();
        await evaluator.Find("[data-checklist]").UseAsync();
        await evaluator.Find("[data-stopwatch-toggle]").UseAsync();
        await evaluator.SetClockAsync("2026-04-01T09:00:42");
        await evaluator.Find("[name=point][value=send]").TickAsync();

        await evaluator.Page.ReloadAsync();
        await evaluator.SetClockAsync("2026-04-01T09:01:35");
        await Expect(evaluator.Find("[data-stopwatch]")).ToHaveTextAsync("1:35");
        await evaluator.Find("[name=point][value=brief]").TickAsync();
        await evaluator.AssertAccessibleAsync();
        await evaluator.Find("[data-finish]").UseAsync();
        await Expect(evaluator.Find("[name=learner]")).ToBeFocusedAsync();
        await evaluator.Find("[name=learner]").EnterAsync("見本 一郎");
        await evaluator.Find("[data-finish]").UseAsync();
        await Expect(evaluator.Find("[data-point] td")).ToHaveTextAsync(["✓ Met", "0:42", "✗ Missed", "", "✓ Met", "1:35"]);

        await evaluator.Find("[data-to-review]").UseAsync();
        await Expect(evaluator.Find("[data-learner] > *")).ToHaveTextAsync(["見本 一郎", "Passed", "—", "2/3"]);
        await Expect(evaluator.Find("[data-call-review] li")).ToHaveTextAsync("Add a fire engine (1)");
    }
}
