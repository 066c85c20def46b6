namespace ProtocolHandbook.Site.Search;

internal enum PassageKind
{
    Title,
    Summary,
    Opening,
    Heard,
    Ask,
    Say,
    Do,
    Sign,
    Never,
    Note,
    Heading,
    Text,
}

/// <summary>The smallest thing that a result can quote and link to. With no anchor, it links to the top of its page.</summary>
internal sealed record Passage(PassageKind Kind, string Anchor, Text Text)
{
    public static IEnumerable<Passage> Of(PassageKind kind, string anchor, params IEnumerable<Text?> texts) =>
        texts.OfType<Text>().Select(text => new Passage(kind, anchor, text));
}
