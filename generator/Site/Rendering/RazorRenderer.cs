using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace ProtocolHandbook.Site.Rendering;

internal static class RazorRenderer
{
    // The default encoder would write every Japanese letter as an entity.
    private static readonly ServiceProvider Services = new ServiceCollection()
        .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
        .BuildServiceProvider();

    /// <summary>Renders a component, with <paramref name="model"/> as its Model where it has one.</summary>
    public static byte[] Render(Type component, object? model, PageContext context)
    {
        RenderFragment content = builder =>
        {
            builder.OpenComponent(0, component);
            if (model is not null)
            {
                builder.AddComponentParameter(1, nameof(View<>.Model), model);
            }

            builder.CloseComponent();
        };
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(CascadingValue<>.Value)] = context,
            [nameof(CascadingValue<>.IsFixed)] = true,
            [nameof(CascadingValue<>.ChildContent)] = content,
        });

        using var renderer = new HtmlRenderer(Services, NullLoggerFactory.Instance);
        using var html = new MemoryStream();
        using (var writer = new StreamWriter(html))
        {
            renderer.Dispatcher
                .InvokeAsync(async () => (await renderer.RenderComponentAsync<CascadingValue<PageContext>>(parameters)).WriteHtmlTo(writer))
                .GetAwaiter()
                .GetResult();
        }

        return html.ToArray();
    }
}
