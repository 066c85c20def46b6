using Microsoft.AspNetCore.Components;

namespace ProtocolHandbook.Theme;

/// <summary>The base of every component: it knows its page and language.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    public PageContext Page { get; set; } = null!;

    protected Handbook Handbook => Page.Site.Handbook;

    /// <summary>Interface words. Both languages stand together, so neither can be forgotten.</summary>
    protected string T(string japanese, string english) => Page.Language == Language.Ja ? japanese : english;

    /// <summary>A text as a plain string, for titles and attributes.</summary>
    protected string T(Text text) => text.In(Page.Language);

    /// <summary>A text for the page's body. One that is not translated yet keeps its true language.</summary>
    protected RenderFragment Show(Text? text) => builder =>
    {
        if (text is not null && text.LanguageIn(Page.Language) != Page.Language)
        {
            builder.OpenElement(0, "span");
            builder.AddAttribute(1, "lang", "ja");
            builder.AddContent(2, text.Ja);
            builder.CloseElement();
        }
        else
        {
            builder.AddContent(3, text?.In(Page.Language));
        }
    };

    protected string Href(string address) => Page.Href(address);
}

public abstract class View<TModel> : View
{
    [Parameter]
    [EditorRequired]
    public TModel Model { get; set; } = default!;
}
