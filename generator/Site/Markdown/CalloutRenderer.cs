using Markdig.Extensions.Alerts;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using ProtocolHandbook.Theme.Reading;

namespace ProtocolHandbook.Site.Markdown;

/// <summary>A quotation that starts [!NOTE], [!WARNING] or [!QUERY].</summary>
internal sealed class CalloutRenderer(GuideSource source) : HtmlObjectRenderer<AlertBlock>
{
    public int Queries { get; private set; }

    protected override void Write(HtmlRenderer renderer, AlertBlock block)
    {
        var kind = block.Kind.ToString().ToLowerInvariant();
        var title = kind switch
        {
            "note" => Names.Of(NoteKind.Note),
            "warning" => Names.Of(NoteKind.Caution),
            "query" => new Text("要確認", "Query"),
            _ => null,
        };

        if (title is null)
        {
            source.Add(MarkdownFaults.UnknownCallout, block, block.Kind.ToString());
            return;
        }

        var anchor = kind == "query" ? $" id=\"{GuideHtml.AnchorOfQuery(++Queries)}\"" : "";
        renderer.EnsureLine();
        renderer.WriteLine($"<div{anchor} class=\"callout callout-{kind}\" role=\"note\"><b>{title.In(source.Body.Language)}</b>");
        renderer.WriteChildren(block);
        renderer.WriteLine("</div>");
    }
}
