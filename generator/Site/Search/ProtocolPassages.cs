namespace ProtocolHandbook.Site.Search;

/// <summary>
/// A protocol's words, each with its anchor. A result is read out of context, so conditions stay with their instructions,
/// and mistakes, wrong values and other authorities' ways are left out.
/// </summary>
internal static class ProtocolPassages
{
    private static readonly Text Labelled = new("{0}：{1}", "{0}: {1}");
    private static readonly Text Suspect = new("疑うもの", "Suspect");

    public static IReadOnlyList<Passage> Of(Protocol protocol) =>
    [
        .. Passage.Of(PassageKind.Title, "", protocol.Title),
        .. Passage.Of(PassageKind.Summary, "", protocol.Summary),
        .. Passage.Of(PassageKind.Opening, Anchors.Openings, protocol.Openings.Select(opening => opening.Text)),
        .. protocol.Elements.SelectMany(OfElement),
    ];

    private static IEnumerable<Passage> OfElement(Element element) => element switch
    {
        Move move => OfMove(move),
        Note note => Passage.Of(KindOf(note), note.Id, Under(note.If, note.Text)).Concat(Passage.Of(PassageKind.Note, note.Id, note.Why)),
        Answer interrupt => Passage.Of(PassageKind.Heard, interrupt.Id, interrupt.Heard),
        Fact fact => Passage.Of(PassageKind.Note, fact.Id, Under(fact.Label, fact.Value)),
        Table table => Passage.Of(PassageKind.Note, table.Id, table.Rows.Select(row => Under(table.Title, Joined(row)))),
        _ => [],
    };

    private static IEnumerable<Passage> OfMove(Move move) =>
    [
        .. Passage.Of(KindOf(move), move.Id, Under((move as Instruction)?.If, move.Text)),
        .. Passage.Of(move is Sign ? PassageKind.Sign : PassageKind.Heading, move.Id, move.Label),
        .. Passage.Of(PassageKind.Note, move.Id, [move.Why, .. Remarks(move)]),
        .. Passage.Of(PassageKind.Heard, move.Id, (move as Sign)?.Present ?? (move as Instruction)?.Heard ?? []),
        .. ((move as IBranching)?.Answers ?? []).SelectMany(answer => Passage.Of(PassageKind.Heard, move.Id, answer.Heard)),
    ];

    private static IEnumerable<Text> Remarks(Move move) => move switch
    {
        Sign sign => Labelling(Suspect, sign.Suspect).Concat(Labelling(sign.Short, sign.Then)),
        Question question => Labelling(Suspect, question.Suspect),
        Step step => step.Items.Select(item => Under(step.Label, item)),
        _ => [],
    };

    private static Text[] Labelling(Text label, Text? text) => text is null ? [] : [Under(label, text)];

    private static Text Under(Text? label, Text text)
    {
        var labelled = label is null ? text : Labelled.With(label, text);
        return text.En is null ? new Text(labelled.Ja) : labelled;
    }

    private static Text Joined(IReadOnlyList<Text> cells) =>
        new(string.Join(" / ", cells.Select(cell => cell.Ja)), string.Join(" / ", cells.Select(cell => cell.In(Language.En))));

    private static PassageKind KindOf(Move move) => move.Kind switch
    {
        MoveKind.Ask => PassageKind.Ask,
        MoveKind.Say => PassageKind.Say,
        _ => PassageKind.Do,
    };

    private static PassageKind KindOf(Note note) => note.Kind switch
    {
        NoteKind.Never => PassageKind.Never,
        NoteKind.Say => PassageKind.Say,
        _ => PassageKind.Note,
    };
}
