namespace ProtocolHandbook.Theme.Search;

/// <summary>The terms that stand under one letter, or under one row of the kana table.</summary>
internal sealed record GlossarySection(string Heading, IReadOnlyList<Term> Terms);

/// <summary>Dictionary order without ICU, so that every machine builds the same page.</summary>
internal static class GlossaryOrder
{
    private const string Other = "…";
    private const string Marked = "がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽゔぁぃぅぇぉっゃゅょ";
    private const string Plain = "かきくけこさしすせそたちつてとはひふへほはひふへほうあいうえおつやゆよ";
    private const string RowHeads = "あかさたなはまやらわ";
    private const int KatakanaToHiragana = 'ア' - 'あ';

    public static IReadOnlyList<GlossarySection> Sections(IEnumerable<Term> terms, Language language) =>
    [
        .. terms.Select(term => (Term: term, Key: Key(term, language)))
            .OrderBy(each => each.Key, StringComparer.Ordinal)
            .GroupBy(each => Heading(each.Key), each => each.Term)
            .OrderBy(section => section.Key == Other)
            .Select(section => new GlossarySection(section.Key, [.. section])),
    ];

    private static string Key(Term term, Language language)
    {
        var spelling = (language == Language.En ? term.Name.En : null) ?? term.Reading ?? term.Name.Ja;
        return string.Concat(spelling.ToUpperInvariant().Where(letter => letter != 'ー').Select(Unmarked));
    }

    private static char Unmarked(char letter)
    {
        var hiragana = letter is >= 'ァ' and <= 'ヴ' ? (char)(letter - KatakanaToHiragana) : letter;
        return Marked.IndexOf(hiragana, StringComparison.Ordinal) is >= 0 and var at ? Plain[at] : hiragana;
    }

    private static string Heading(string key) => key.FirstOrDefault() switch
    {
        >= 'A' and <= 'Z' and var letter => letter.ToString(),
        >= 'あ' and <= 'ん' and var kana => RowHeads.Last(head => head <= kana).ToString(),
        _ => Other,
    };
}
