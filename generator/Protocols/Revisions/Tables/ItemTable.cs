using ProtocolHandbook.Protocols.Questions;

namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A protocol's affected quiz items. Those that differ only in the caller's words share a row.</summary>
internal sealed class ItemTable(OutlineWords old, OutlineWords now, Language language)
{
    private static readonly Text[] Columns =
    [
        new("問題", "Question"), new("正解（新）", "Right answer (new)"), new("正解（旧）", "Right answer (old)"), new("影響", "Effect"), new("問題数", "Items"),
    ];

    public ChangeTable Of(IEnumerable<ItemChange> changes)
    {
        var alike = changes.GroupBy(change => (change.Effect, change.Item.Anchor, change.Item.Prompt, RightAnswer(change.New), RightAnswer(change.Old)));
        return new ChangeTable(ChangeTableKind.Items, [.. Columns.Select(name => name.In(language))], [.. alike.Select(group => Row([.. group]))]);
    }

    /// <summary>The first report that the revision changed, or else the last line of the call.</summary>
    private static IEnumerable<Text> Cue(ItemChange change)
    {
        var lines = change.Item.Lines;
        var changed = lines.Except((change.Old ?? change.Item).Lines).Where(line => line.Speaker is Speaker.Caller or Speaker.Finding);
        return changed.Concat(lines.TakeLast(1)).Take(1).Select(line => line.Text);
    }

    private Cell[] Row(List<ItemChange> changes)
    {
        var first = changes[0];
        var cues = changes.SelectMany(Cue).Distinct().Select(cue => new Text("「{0}」", "“{0}”").With(cue));
        var asked = Cell.Of(cues.Append(first.Item.Prompt).Select(text => text.In(language)));
        var answers = new Sides(language).Pair(null, RightAnswer(first.Old), RightAnswer(first.New), language);
        return
        [
            new Cell([.. Place(first), .. asked.Lines]),
            .. answers.Cells,
            Cell.Of(ItemChange.Name(first.Effect).In(language)),
            Cell.Of($"{changes.Count}"),
        ];
    }

    private IEnumerable<CellLine> Place(ItemChange change)
    {
        var words = change.New is null ? old : now;
        if (words.Outline.Find(change.Item.Anchor) is not { } part)
        {
            return [];
        }

        // Items that no one sign decides all point at the rule for red, whatever their colour.
        var heading = part.Kind == PartKind.Rule ? RowNames.Of(part.Kind) : words.Heading(part);
        return [new CellLine([new Phrase(heading.In(language))]) { IsHeading = true }];
    }

    private string? RightAnswer(Item? item) =>
        item is null ? null : string.Join('\n', ItemChange.RightAnswers(item).Select(text => text.In(language)));
}
