using Microsoft.AspNetCore.Components;
using ProtocolHandbook.Protocols.Revisions;

namespace ProtocolHandbook.Theme.Review;

/// <summary>A section that serves both a protocol's review page and the packet, where many protocols share a page and anchors would clash.</summary>
public abstract class DossierSection : View<Dossier>
{
    [Parameter]
    public bool InPacket { get; set; }

    protected RenderFragment Heading(string anchor, string words) =>
        Element(InPacket ? "h3" : "h2", "id", InPacket ? null : anchor, builder => builder.AddContent(0, words));

    /// <summary>Words that lead to a part's row in the whole text.</summary>
    protected RenderFragment To(Part part, Text words) => InPacket ? Show(words) : Element("a", "href", $"#{part.Anchor}", Show(words));

    private static RenderFragment Element(string name, string attribute, string? value, RenderFragment content) => builder =>
    {
        builder.OpenElement(0, name);
        builder.AddAttribute(1, attribute, value);
        builder.AddContent(2, content);
        builder.CloseElement();
    };
}
