using ProtocolHandbook.Protocols.Scenarios;
using ProtocolHandbook.Theme.Reading;
using ProtocolHandbook.Theme.Review;

namespace ProtocolHandbook.Site.Review;

/// <summary>Finds the queries that stand outside the protocols.</summary>
internal static class QueriedPages
{
    public static List<QueriedPage> In(Compiled compiled, Language language)
    {
        var handbook = compiled.Handbook;
        QueriedPage[] pages =
        [
            .. handbook.Scenarios.Select(Of),
            .. handbook.Guides.Select(guide => Of(guide, compiled.Guides.Of(guide, language))),
            .. handbook.Records.Select(form =>
                new QueriedPage(new("記録票", "Record form"), form.Title, $"{form.Address}#_queries", form.OpenQueries.Count())),
            .. handbook.Glossary.Select(term =>
                new QueriedPage(new("用語", "Term"), term.Name, $"glossary#{term.Id}", term.Query is null ? 0 : 1)),
        ];
        return [.. pages.Where(page => page.Queries > 0)];
    }

    private static QueriedPage Of(Guide guide, GuideHtml html) =>
        new(new("解説", "Guide"), guide.Title, $"guides/{guide.Id}#{GuideHtml.AnchorOfQuery(1)}", html.Queries);

    private static QueriedPage Of(Scenario scenario) => new(
        new("訓練の想定", "Scenario"),
        scenario.Title,
        scenario.Queries.Count > 0 ? $"{scenario.Key}#_queries" : scenario.Key,
        scenario.Queries.Count + scenario.Script.Points.Count(point => point.Query is not null));
}
