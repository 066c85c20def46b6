namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A numbered heading with its notes, and the tables under it.</summary>
public sealed record PaperSection(string Heading, IReadOnlyList<string> Notes, IReadOnlyList<PaperTable> Tables);

/// <summary><see cref="Charted"/> is set on a protocol's old/new table, which its charts may follow.</summary>
public sealed record PaperTable(string Heading, Grid Grid, ProtocolRevision? Charted = null);

/// <summary>The paper that goes to the committee, in one language. The HTML and the Word file both show exactly this.</summary>
public sealed record RevisionPaper(Language Language, string Title, IReadOnlyList<string> Notes, IReadOnlyList<PaperSection> Sections)
{
    public static readonly Text NoChange = new("内容の違いはありません。", "The two editions have the same content.");

    public static RevisionPaper Of(Revision revision, Language language)
    {
        var title = new Text("{0}　新旧対照表", "{0}: table of changes").With(revision.New.Settings.Name);
        Text[] notes =
        [
            new Text("新：{0}　／　旧：{1}", "New: {0} / Old: {1}").With(EditionOf(revision.New), EditionOf(revision.Old)),
            revision.IsEmpty ? NoChange : new("下線は、変更した部分です。", "Changes are underlined."),
        ];
        var sections = revision.IsEmpty ? [] : new Writer(revision, language).Sections();
        return new RevisionPaper(language, title.In(language), [.. notes.Select(note => note.In(language))], sections);
    }

    /// <summary>How many items each effect reaches.</summary>
    public static IEnumerable<Text> ItemCounts(Revision revision) => revision.Items.CountBy(change => change.Effect)
        .Select(count => new Text("{0}：{1}問", "{0}: {1}").With(ItemChange.Name(count.Key), count.Value))
        .DefaultIfEmpty(new Text("影響する問題はありません。", "No quiz item is affected."));

    private static Text EditionOf(Handbook handbook) => handbook.Settings.Edition is { } edition
        ? new Text("{0}（{1}）", "{0} ({1})").With(edition, handbook.Fingerprint)
        : new Text("版 {0}", "edition {0}").With(handbook.Fingerprint);

    private sealed class Writer(Revision revision, Language language)
    {
        public List<PaperSection> Sections()
        {
            List<PaperSection> sections = [Outcomes(), Items()];
            if (revision.Protocols.Count > 0)
            {
                var tables = revision.Protocols.Select(each => new PaperTable(each.Name.In(language), new OldNewTable(each.Changes, language).Parts(), each));
                sections.Add(new PaperSection(T("プロトコルの新旧対照", "Protocols, new and old"), [], [.. tables]));
            }

            if (revision.Files.Count > 0)
            {
                var tables = revision.Files.Select(file => new PaperTable(file.Name, Sides.Grid([new Sides(language).List(null, file.Old, file.New, language)], language)));
                sections.Add(new PaperSection(T("シナリオ、解説、そのほかの変更", "Scenarios, guides and other files"), [], [.. tables]));
            }

            return [.. sections.Select((section, index) => section with { Heading = $"{index + 1}. {section.Heading}" })];
        }

        private PaperSection Outcomes()
        {
            List<PaperTable> tables =
            [
                .. revision.Protocols.Where(each => each.Changes.Outcomes.Count > 0)
                    .Select(each => new PaperTable(each.Name.In(language), new OldNewTable(each.Changes, language).Outcomes())),
            ];
            var whole = revision.Protocols.Where(each => each.Whole is not null).Select(each => $"{each.Name.In(language)} {each.Whole!.In(language)}");
            var note = tables.Count > 0
                ? T("同じ答えでも、判定や進む先が変わるものです。途中で合流する道筋は、1つの例で示します。", "The same answers now give another result. Where paths merge on the way, one stands for them all.")
                : T("同じ答えで判定や進む先が変わるものは、見つかりませんでした。", "No answers were found that now give another result.");
            return new PaperSection(T("結果が変わるもの", "Changes of outcome"), [note, .. whole], tables);
        }

        private PaperSection Items()
        {
            string[] columns = [T("影響", "Effect"), T("問題", "Question"), T("正解", "Right answer")];
            var tables = revision.Items.Where(change => change.Effect != ItemEffect.Touched).GroupBy(change => change.Item.Protocol)
                .Select(items => new PaperTable(revision.NameOf(items.Key).In(language), new Grid(GridKind.Items, columns, [.. items.Select(ItemRow)])));
            return new PaperSection(T("影響する問題", "Quiz items affected"), [.. ItemCounts(revision).Select(count => count.In(language))], [.. tables]);
        }

        private Cell[] ItemRow(ItemChange change)
        {
            var item = change.Item;
            var asked = item.Lines.TakeLast(1).Select(line => line.Text).Append(item.Prompt).Select(text => text.In(language));
            var right = item.Choices.Any(choice => choice.Right) ? item.Choices.Where(choice => choice.Right) : item.Choices;
            return
            [
                Cell.Of(ItemChange.Name(change.Effect).In(language)),
                new Cell([.. Cell.Of(asked).Passages, new Passage([]) { Label = item.Id }]),
                Cell.Of(right.Select(choice => choice.Text.In(language))),
            ];
        }

        private string T(string japanese, string english) => new Text(japanese, english).In(language);
    }
}
