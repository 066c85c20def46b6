using System.Text.RegularExpressions;

namespace ProtocolHandbook.Tests.Generator.Search;

public class GlossaryPageTests
{
    private const string Glossary = """
        format: 1
        terms:
          - { id: unread, term: { ja: 止血, en: pressure }, cite: "1" }
          - { id: airway, term: { ja: 気道, en: airway }, reading: きどう, cite: "1" }
          - { id: receipt, term: { ja: 覚知, en: Call receipt }, reading: かくち, cite: "1" }
          - { id: injury, term: { ja: 外傷, en: injury }, reading: がいしょう, cite: "1" }
          - { id: epipen, term: { ja: エピペン, en: EpiPen }, cite: "1" }
        """;

    [Fact]
    public void Terms_stand_in_each_languages_dictionary_order()
    {
        using var handbook = Scratch.From().Write("content/glossary.yaml", Glossary);
        HandbookCommand.Run("build", handbook.Root, "--out", handbook.PathOf("site")).Succeeded();

        Assert.Equal("_あ epipen _か injury receipt airway _… unread", Order("ja"));
        Assert.Equal("_A airway _C receipt _E epipen _I injury _P unread", Order("en"));

        string Order(string language) => string.Join(' ', Regex
            .Matches(System.Net.WebUtility.HtmlDecode(handbook.Read($"site/{language}/glossary.html")), "<(?:h2|div) id=\"([^\"]*)\"")
            .Select(match => match.Groups[1].Value));
    }
}
