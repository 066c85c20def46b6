namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>
/// A protocol flattened into labelled rows. Fingerprints, snapshots, old/new tables and stale comments all rest on it.
/// Approvals outlive this program's version, so a row holds the author's words and the format's keywords, never interface words.
/// </summary>
public sealed class Outline
{
    /// <summary>The anchor of the part that holds the title and the source.</summary>
    public const string About = "_about";

    private readonly Dictionary<string, Part> _byAnchor;
    private readonly ILookup<string?, Part> _byParent;

    public Outline(IReadOnlyList<Part> parts)
    {
        Parts = parts;
        _byAnchor = parts.DistinctBy(part => part.Anchor).ToDictionary(part => part.Anchor);
        _byParent = parts.ToLookup(part => part.Parent);
    }

    public static Outline Empty { get; } = new([]);

    /// <summary>In reading order.</summary>
    public IReadOnlyList<Part> Parts { get; }

    /// <summary>Only the order among siblings counts, so a later version may lay the groups out differently.</summary>
    public string Fingerprint => Hash.Of(
        Parts.OrderBy(part => part.Group, StringComparer.Ordinal).SelectMany(part => new[] { part.Anchor, part.Mark }),
        digits: 32);

    public Part? Find(string? anchor) => anchor is null ? null : _byAnchor.GetValueOrDefault(anchor);

    public IEnumerable<Part> OfKind(PartKind kind) => Parts.Where(part => part.Kind == kind);

    public IEnumerable<Part> AnswersOf(Part question) => _byParent[question.Anchor].Where(part => part.Kind == PartKind.Answer);

    /// <summary>Changes when the part does, or one of its answers or notes.</summary>
    public string DeepMark(Part part) => Hash.Of(_byParent[part.Anchor].Prepend(part).Select(each => each.Mark), digits: 10);
}

/// <summary>A step, an answer, a note and so on. Its anchor is the one on the protocol's page.</summary>
public sealed record Part(string Anchor, PartKind Kind, string? Parent, IReadOnlyList<Row> Rows)
{
    /// <summary>Shared by siblings: parts whose order the author chose.</summary>
    public string Group => $"{Kind.Word()} {Parent}";

    public string Mark { get; } = Hash.Of(Rows.Select(row => row.Mark).Order(StringComparer.Ordinal).Prepend($"{Kind.Word()} {Parent}"), digits: 32);

    public Row? Find(RowKey key) => Rows.FirstOrDefault(row => row.Key == key);

    public Text? Text(RowKey key) => Find(key)?.Values[0];

    public string? Token(RowKey key) => Text(key)?.Ja;

    public Urgency? Colour(RowKey key) => Enum.GetValues<Urgency>().Cast<Urgency?>().FirstOrDefault(urgency => urgency!.Value.Word() == Token(key));
}

/// <summary>One key with its value or values. It never has none: a key that is not set has no row.</summary>
public sealed record Row(RowKey Key, IReadOnlyList<Text> Values)
{
    public string Mark => Hash.Of(
        Values.SelectMany(value => new[] { Spelling.Settle(value.Ja), Spelling.Settle(value.En ?? "") }).Prepend(Key.Word()),
        digits: 32);
}
