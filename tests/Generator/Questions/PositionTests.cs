using ProtocolHandbook.Protocols.Questions;

namespace ProtocolHandbook.Tests.Generator.Questions;

public class PositionTests
{
    private static Verdict JudgeThird(string secondLink, string third = "")
    {
        using var scratch = Scratch.From().Write("protocols/town/steps.yaml", $$"""
            format: 1
            kind: flow
            title: Steps
            cite: Somewhere
            steps:
              - { id: first, say: One, next: second, reconstructed: true }
              - { id: second, say: Two, next: third{{secondLink}} }
              - { id: third, say: Three, next: last{{third}} }
              - { id: last, end: Done }
            """);
        return Judge(scratch.Load(), new Call("town/steps", null, []), "town/steps#third");
    }

    private static Verdict Judge(Handbook handbook, Call call, string reference)
    {
        var owner = handbook.Find(reference.Split('#')[0])!;
        return new Position(new Neighbours(handbook), call).Judge(owner, owner.Moves.Single(move => move.Id == reference.Split('#')[1]));
    }

    [Theory]
    [InlineData("", "", Verdict.TooEarly)]
    [InlineData(", reconstructed: true", "", Verdict.Acceptable)]
    [InlineData(", loose: true", "", Verdict.Acceptable)]
    [InlineData(", reconstructed: true", ", after: [first]", Verdict.TooEarly)]
    [InlineData("", ", anytime: true", Verdict.Acceptable)]
    [InlineData("", ", query: Unclear", Verdict.Acceptable)]
    public void A_step_is_too_early_only_where_the_source_proves_the_order(string secondLink, string third, Verdict expected) =>
        Assert.Equal(expected, JudgeThird(secondLink, third));

    [Theory]
    [InlineData("flowing", Verdict.Expected)]
    [InlineData("stopped", Verdict.RuledOut)]
    public void An_answer_rules_the_other_branch_out(string answer, Verdict expected)
    {
        using var scratch = Scratch.From();

        Assert.Equal(expected, Judge(scratch.Load(), new Call("town/bleeding", null, [new Turn("still-bleeding", answer)]), "town/bleeding#press"));
    }

    [Theory]
    [InlineData("en: They have started complaining of a headache.", Verdict.Foreign)]
    [InlineData("en: A headache., also: [nosebleed]", Verdict.Acceptable)]
    public void Another_form_is_foreign_unless_the_opening_fits_it(string opening, Verdict expected)
    {
        using var scratch = Scratch.From().Replace("protocols/town/headache.yaml", "en: They have started complaining of a headache.", opening);

        Assert.Equal(expected, Judge(scratch.Load(), new Call("town/headache", 0, []), "town/nosebleed#bent"));
    }

    [Fact]
    public void A_forms_follow_up_is_right_even_before_its_signs()
    {
        using var scratch = Scratch.From();

        Assert.Equal(Verdict.Expected, Judge(scratch.Load(), new Call("town/headache", 0, []), "town/headache#throbbing"));
    }
}
