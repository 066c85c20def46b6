namespace ProtocolHandbook.Protocols.Reading;

/// <summary>The glossary, and the vocabulary that search uses.</summary>
internal static class WordsReader
{
    private const string GlossaryFile = "content/glossary.yaml";

    public static IReadOnlyList<Term> Glossary(SourceFolder source) =>
        (source.Has(GlossaryFile) ? source.ReadYaml(GlossaryFile, fields => fields.List("terms", Term)) : null) ?? [];

    public static IReadOnlyList<TopicWords> Vocabulary(SourceFolder source) =>
    [
        .. source.YamlFiles("content/vocabulary")
            .SelectMany(path => source.ReadYaml(path, fields => fields.List("topics", Topic)) ?? []),
    ];

    private static Term Term(Fields fields) => fields.WithElement(new Term
    {
        Name = fields.RequiredText("term"),
        Reading = fields.Plain("reading"),
        Synonyms = fields.Plains("synonyms"),
        Meaning = fields.Text("meaning"),
        See = fields.References("see"),
    });

    private static TopicWords? Topic(Fields fields)
    {
        var words = fields.Plains("words");
        if (fields.Reference("topic") is { } topic)
        {
            return new TopicWords(topic, words);
        }

        fields.Missing("topic");
        return null;
    }
}
