using ProtocolHandbook.Protocols.Questions;

namespace ProtocolHandbook.Tests.Generator.Questions;

public class NextQuestionTests
{
    private const string Bleeding = "protocols/town/bleeding.yaml";

    private static readonly List<Item> Items = NextQuestions(Repository.Shipped);

    private static IEnumerable<(Item Item, Protocol Owner, Element Source)> WrongChoices =>
        from item in Items
        from choice in item.Choices.Where(choice => !choice.Right)
        let owner = Repository.Shipped.Find(choice.Link!.Split('#')[0])!
        select (item, owner, owner.Elements.Single(element => element.Id == choice.Link!.Split('#')[1]));

    [Fact]
    public void The_bank_covers_every_protocol_with_four_distinct_choices_and_one_right()
    {
        Assert.InRange(Items.Count, 500, int.MaxValue);
        Assert.Equal(Items.Count, Items.DistinctBy(item => item.Id).Count());
        Assert.Empty(Repository.Shipped.Protocols.Select(protocol => protocol.Key).Except(Items.Select(item => item.Protocol)));
        Assert.All(Items, item =>
        {
            Assert.Single(item.Choices, choice => choice.Right);
            Assert.Equal(4, item.Choices.DistinctBy(choice => choice.Text.Ja).DistinctBy(choice => choice.Text.En).Count());
        });
    }

    [Theory]
    [InlineData(Language.Ja, 1)]
    [InlineData(Language.Ja, -1)]
    [InlineData(Language.En, 1)]
    [InlineData(Language.En, -1)]
    public void Always_picking_the_longest_or_the_shortest_scores_about_chance(Language language, int direction)
    {
        var score = Items.Average(item =>
        {
            var picked = item.Choices.GroupBy(choice => choice.Text.In(language).Length * direction).MaxBy(tied => tied.Key)!;
            return picked.Average(choice => choice.Right ? 1.0 : 0.0);
        });

        Assert.InRange(score, 0.19, 0.31);
    }

    [Fact]
    public void No_defensible_or_doubtful_move_is_a_wrong_choice()
    {
        Assert.All(WrongChoices, wrong =>
        {
            Assert.Null(wrong.Source.Query);
            Assert.False(wrong.Source is Move { Anytime: true }, wrong.Item.Id);
            Assert.False(wrong.Source is Move { Id: "check-response" or "reassure" }, wrong.Item.Id);
            Assert.False(wrong is { Owner: Form, Source: Move } && wrong.Owner.Key == wrong.Item.Protocol, wrong.Item.Id);
            Assert.Equal(wrong.Item.Protocol.Split('/')[0], wrong.Owner.Authority);
        });
    }

    [Fact]
    public void No_call_shows_fluids_being_given_while_that_instruction_has_a_query()
    {
        var turns = Items.Where(item => item.Protocol == "kitakyushu/heat-illness").SelectMany(item => item.Call!.Turns).ToList();

        Assert.NotEmpty(turns);
        Assert.DoesNotContain(turns, turn => turn.Move == "give-fluids");
    }

    [Theory]
    [InlineData("kitakyushu/seizure", "still-seizing")]
    [InlineData("kitakyushu/febrile-seizure", "still-seizing")]
    [InlineData("kitakyushu/poisoning", "not-waking")]
    public void Where_the_first_words_call_for_first_aid_no_item_goes_on_to_a_question(string key, string sign)
    {
        var openings = Repository.Shipped.Find(key)!.Openings;
        var questions = Items.Where(item => item.Protocol == key && item.Choices[0].Text.Ja.EndsWith("か。", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(questions);
        Assert.DoesNotContain(questions, item => openings[item.Call!.Opening!.Value].Shows.Any(shown => shown.Id == sign));
    }

    [Theory]
    [InlineData("kochi/burns")]
    [InlineData("yamagata/burns")]
    public void Cooling_a_large_burn_is_marked_wrong_only_with_word_that_Kitakyushu_does_it(string key)
    {
        var cooling = Items.Where(item => item.Protocol == key && item.Id.Contains("large/", StringComparison.Ordinal))
            .SelectMany(item => item.Choices)
            .Where(choice => !choice.Right && choice.Link!.StartsWith(key, StringComparison.Ordinal) && choice.Link.Contains("cool", StringComparison.Ordinal))
            .ToList();

        Assert.NotEmpty(cooling);
        Assert.All(cooling, choice => Assert.Contains(choice.Why, why => why.Ja.Contains("北九州", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("布を当てて", "ぬのを当てて", false)]
    [InlineData("5分は押さえてください。, en: Press a cloth on it for at least 5", "10分は押さえてください。, en: Press a cloth on it for at least 10", true)]
    [InlineData("押さえてください。, en: Press", "押さえないでください。, en: Do not press", true)]
    [InlineData("  - id: press\n", "  - id: press\n    revised: 2027-04-01\n", true)]
    public void Only_a_change_of_meaning_changes_a_fingerprint_and_only_where_it_is_taught(string old, string changed, bool isRevised)
    {
        using var scratch = Scratch.From();
        var before = NextQuestions(scratch.Load()).ToDictionary(item => item.Id);

        var after = NextQuestions(scratch.Replace(Bleeding, old, changed).Load());

        Assert.Equal(before.Keys, after.Select(item => item.Id));
        Assert.Equal(
            isRevised ? ["next-question/town/bleeding/still-bleeding.flowing/0", "next-question/town/bleeding/still-bleeding.flowing/1"] : [],
            after.Where(item => item.Fingerprint != before[item.Id].Fingerprint).Select(item => item.Id));
    }

    private static List<Item> NextQuestions(Handbook handbook) => [.. Bank.Of(handbook).Where(item => item.Drill == "next-question")];
}
