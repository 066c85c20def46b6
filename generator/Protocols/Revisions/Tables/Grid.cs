namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A table in one language, ready to be written as HTML or as Word.</summary>
public sealed record Grid(GridKind Kind, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows);

public enum GridKind
{
    Outcomes,
    OldNew,
    Items,
}

public sealed record Cell(IReadOnlyList<Passage> Passages)
{
    public static Cell Of(params IEnumerable<string> lines) => new([.. lines.Select(line => new Passage([new Phrase(line)]))]);
}

/// <summary>A paragraph, perhaps led by the name of its row.</summary>
public sealed record Passage(IReadOnlyList<Phrase> Phrases)
{
    public string? Label { get; init; }

    public bool IsHeading { get; init; }

    /// <summary>Set where the words are not in the table's own language.</summary>
    public Language? Language { get; init; }
}

public sealed record Phrase(string Words, bool IsChanged = false);
