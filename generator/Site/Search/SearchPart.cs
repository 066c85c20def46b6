using ProtocolHandbook.Site.Rendering;
using ProtocolHandbook.Theme.Search;

namespace ProtocolHandbook.Site.Search;

/// <summary>The ways in by a word: search with its data, the glossary, and the index of callers' words.</summary>
internal static class SearchPart
{
    public static SitePart Plan(Compiled compiled) =>
        new([Page.Of<SearchPage>("search"), Page.Of<GlossaryPage>("glossary"), Page.Of<WordsPage>("words")])
        {
            Data = [new DataFile("search", () => SearchData.Of(compiled))],
        };
}
