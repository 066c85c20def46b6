using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Tests.Journeys.Charts;

/// <summary>The small handbook, built the Netlify way, with awkward wording, a 40-step flow, PAT and guides that hold diagrams.</summary>
public sealed class ChartSites : IDisposable
{
    public static readonly string[] AwkwardLabels =
    [
        "[a](b)|\"c\"*d*<e>#f;", "1. 確認", "- 見る", "# 聞く", "`a` _b_ **c** ~~d~~", "<img src=x onerror=a>", "&amp; &#35; #35;", "$$x^2$$ fa:fa-car", "%%{init}%% a-->b\\n", "①→○※℃",
    ];

    public ChartSites()
    {
        using var handbook = Scratch.From()
            .Write("protocols/town/awkward.yaml", Awkward())
            .Write("protocols/town/branching.yaml", File.ReadAllText(Repository.PathOf("protocols/omagari-senboku/pat-triage.yaml")))
            .Write("protocols/town/long.yaml", new RandomProtocols(7).Flow(40))
            .Write("content/ja/drawn.md", Guide("flowchart TD\n  a[\"通報\"] --> b{{\"反応は\"}}") + "\n```mermaid\npie\n  \"固定\" : 3\n  \"携帯\" : 1\n```\n")
            .Write("content/ja/mistaken.md", Guide("flowchart TD\n  a[[[ -->"));
        Site = new TestSite(handbook.Root, "--charts", "mermaid");
    }

    public TestSite Site { get; }

    /// <summary>Answers the page's request to the CDN with the npm package's file, plus any tampering.</summary>
    public static Task AnswerForTheCdnAsync(Visit visit, string tampering = "") => visit.Context.RouteAsync(MermaidSource.Url, route => route.FulfillAsync(new()
    {
        BodyBytes = [.. File.ReadAllBytes(Repository.PathOf("node_modules/mermaid/dist/mermaid.min.js")), .. System.Text.Encoding.UTF8.GetBytes(tampering)],
        ContentType = "text/javascript; charset=utf-8",
        Headers = [new("Access-Control-Allow-Origin", "*")],
    }));

    public void Dispose() => Site.Dispose();

    private static string Guide(string diagram) => $"---\nformat: 1\ntitle: 図\n---\n```mermaid\n{diagram}\n```\n";

    /// <summary>Each label stands on a step and on its answer. The last step is called "end", a keyword of Mermaid's.</summary>
    private static string Awkward()
    {
        var steps = AwkwardLabels.Select((label, index) => $$"""
              - id: s{{index}}
                ask: '{{label}}'
                answers:
                  - { id: on, label: '{{label}}', heard: [はい], next: {{(index + 1 < AwkwardLabels.Length ? $"s{index + 1}" : "end")}} }
                  - { id: again, label: 戻る, heard: [いいえ], next: s{{index - (index % 2)}} }
            """);
        return $"format: 1\nkind: flow\ntitle: 記号\ncite: 見本\nsteps:\n{string.Join('\n', steps)}\n  - {{ id: end, end: end }}\n";
    }
}

[CollectionDefinition(nameof(ChartSites))]
public sealed class ChartSitesShared : ICollectionFixture<ChartSites>;
