namespace ProtocolHandbook.Tests.Journeys.Instructing;

public class RolePlayTests
{
    [Fact]
    public async Task A_kit_is_reached_and_read_without_scripts()
    {
        await using var visit = await Visit.OpenAsync(Classroom.Site, "en/instructor.html", new() { JavaScriptEnabled = false });
        await visit.Find("main a").UseAsync();
        await Expect(visit.Find("[data-kit=setup]")).ToContainTextAsync("Someone cuts a hand");
        await Expect(visit.Find("[data-kit=setup]")).ToContainTextAsync("15 min after it began");
        await Expect(visit.Find("[data-kit=cards]")).ToContainTextAsync("Behind the town hall.");
        await Expect(visit.Find("[data-stage]")).ToContainTextAsync(["The hand is bleeding!", "They have collapsed!"]);
        await Expect(visit.Find("[data-point]")).ToContainTextAsync(["Send the ambulance", "Add a fire engine", "Brief the crew"]);
        await Expect(visit.Find("[data-kit=checklist]")).ToContainTextAsync("A pass needs 2 of the 3 graded points");
    }

    [Fact]
    public async Task The_checklist_times_each_tick_through_a_reload_and_its_result_joins_the_class()
    {
        await using var evaluator = await Classroom.PersonAsync("2026-04-01T09:00:00");
        await evaluator.GoAsync("en/instructor.html#view=role-play");
        await evaluator.Find(".work-list").WaitForAsync();
        await evaluator.AssertAccessibleAsync();
        await evaluator.Find(".work-list a[href*=kits]").UseAsync();
        await evaluator.Find("[data-kit=setup]").WaitForAsync();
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
        await evaluator.UseAndHearAsync("[data-finish]", ") Passed");
        await Expect(evaluator.Find("[data-point] td")).ToHaveTextAsync(["✓ Met 0:42", "✗ Missed", "✓ Met 1:35"]);
        await evaluator.AssertAccessibleAsync();

        await evaluator.Find("[data-to-review]").UseAsync();
        await Expect(evaluator.Find("[data-learner] > *")).ToHaveTextAsync(["見本 一郎", "Passed", "—", "2/3"]);
        await Expect(evaluator.Find("[data-call-review] li")).ToHaveTextAsync("Add a fire engine (1)");
    }

    [Fact]
    public async Task A_finished_checklist_is_taken_back_out_of_the_class_with_its_ticks_and_its_time()
    {
        await using var evaluator = await Classroom.PersonAsync("2026-04-01T09:00:00");
        await evaluator.GoAsync("en/instructor.html#view=checklist&call=town/cut-hand");
        await evaluator.Find("[name=learner]").EnterAsync("見本 一郎");
        await evaluator.Find("[data-stopwatch-toggle]").UseAsync();
        await evaluator.Find("[name=point][value=send]").TickAsync();
        await evaluator.SetClockAsync("2026-04-01T09:02:00");
        await evaluator.UseAndHearAsync("[data-finish]", ") Not passed");

        await evaluator.SetClockAsync("2026-04-01T09:10:00");
        await evaluator.Find("[data-take-back]").UseAsync();
        await Expect(evaluator.Find("[data-stopwatch]")).ToHaveTextAsync("2:00");
        await Expect(evaluator.Find("[name=point][value=send]")).ToBeCheckedAsync();
        await evaluator.UseAndHearAsync("[data-start-again]", "has been cleared");
        await evaluator.OpenTabAsync("review");
        await Expect(evaluator.Find(".lead")).ToContainTextAsync("no results yet");
    }
}
