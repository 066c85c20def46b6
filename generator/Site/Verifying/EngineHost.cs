using System.Text.Json;
using Jint;
using Jint.Native;
using Jint.Native.Json;
using ProtocolHandbook.Protocols.Data;

namespace ProtocolHandbook.Site.Verifying;

/// <summary>The engine that ships, running in Jint, with the handbook's protocols loaded.</summary>
public sealed class EngineHost : IDisposable
{
    private readonly Engine _engine = new(options => options.Strict().LimitRecursion(256).TimeoutInterval(TimeSpan.FromMinutes(2)));
    private readonly JsValue _exports;
    private readonly JsValue _library;

    public EngineHost(Compiled compiled)
    {
        _exports = _engine.Execute(compiled.Engine).GetValue("HandbookEngine");
        _library = _exports.Get("openLibrary").Call(ToScript(compiled.Protocols));
    }

    /// <summary>Calls an exported function with the library and one argument. Texts are left out of what it is given.</summary>
    public T Call<T>(string function, object argument)
    {
        var result = _exports.Get(function).Call(_library, ToScript(argument));
        var json = new Jint.Native.Json.JsonSerializer(_engine).Serialize(result).AsString();
        return System.Text.Json.JsonSerializer.Deserialize<T>(json, BrowserJson.Options)!;
    }

    public void Dispose() => _engine.Dispose();

    private JsValue ToScript(object value) => new JsonParser(_engine).Parse(System.Text.Json.JsonSerializer.Serialize(value, BrowserJson.Wordless));
}
