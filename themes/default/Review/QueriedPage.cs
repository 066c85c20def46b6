using System.Text.RegularExpressions;
using ProtocolHandbook.Protocols.Model;
using ProtocolHandbook.Protocols.Scenarios;

namespace ProtocolHandbook.Theme.Review;

/// <summary>A page that is not a protocol's, and has queries for the committee.</summary>
public sealed partial record QueriedPage(Text Kind, Text Title, string Address, int Queries)
{
    public static IReadOnlyList<QueriedPage> In(Handbook handbook, Language language)
    {
        QueriedPage[] pages =
        [
            .. handbook.Scenarios.Select(Of),
            .. handbook.Guides.Select(guide =>
                new QueriedPage(new("解説", "Guide"), guide.Title, $"guides/{guide.Id}", Callout().Count(guide.Body(language).Markdown))),
            .. handbook.Records.Select(form =>
                new QueriedPage(new("記録票", "Record form"), form.Title, $"{form.Address}#_queries", form.OpenQueries.Count())),
            .. handbook.Glossary.Select(term =>
                new QueriedPage(new("用語", "Term"), term.Name, $"glossary#{term.Id}", term.Query is null ? 0 : 1)),
        ];
        return [.. pages.Where(page => page.Queries > 0)];
    }

    private static QueriedPage Of(Scenario scenario) => new(
        new("訓練の想定", "Scenario"),
        scenario.Title,
        scenario.Queries.Count > 0 ? $"{scenario.Key}#_queries" : scenario.Key,
        scenario.Queries.Count + scenario.Script.Points.Count(point => point.Query is not null));

    [GeneratedRegex(@"^[ >]*> *\[!QUERY\]", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Callout();
}
