using ProtocolHandbook.Protocols.Questions.Drills;
using ProtocolHandbook.Protocols.Questions.NextQuestion;

namespace ProtocolHandbook.Protocols.Questions;

public static class Bank
{
    /// <summary>Every item of every drill. The handbook must have passed its checks.</summary>
    public static IReadOnlyList<Item> Of(Handbook handbook)
    {
        var neighbours = new Neighbours(handbook);
        return
        [
            .. handbook.Protocols.AsParallel().AsOrdered().SelectMany(protocol => NextQuestionItems.Of(protocol, neighbours)),
            .. DrillItems.Of(neighbours),
        ];
    }
}
