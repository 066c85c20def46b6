using System.Runtime.CompilerServices;

namespace ProtocolHandbook.Protocols.Questions.NextQuestion;

/// <summary>Tells when two Japanese lines say much the same thing, whatever their ids.</summary>
internal static class Likeness
{
    private const double SameShare = 0.5;

    private static readonly ConditionalWeakTable<Text, HashSet<char>> Letters = [];

    /// <summary>Kanji and katakana carry a line's subject; hiragana are mostly its politeness.</summary>
    public static bool Alike(Text one, Text other)
    {
        var first = Letters.GetValue(one, Subject);
        var second = Letters.GetValue(other, Subject);
        var total = first.Count + second.Count;
        return one.Ja == other.Ja || (total > 0 && 2.0 * first.Count(second.Contains) / total >= SameShare);
    }

    private static HashSet<char> Subject(Text text) => [.. text.Ja.Where(letter => letter >= 'ァ' && char.IsLetter(letter))];
}
