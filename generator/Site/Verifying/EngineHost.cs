using Jint;
using Jint.Native;
using ProtocolHandbook.Protocols.Data;
using JsonParser = Jint.Native.Json.JsonParser;
using JsonSerializer = System.Text.Json.JsonSerializer;
using JsonWriter = Jint.Native.Json.JsonSerializer;

namespace ProtocolHandbook.Site.Verifying;

/// <summary>The engine that ships, running in Jint, with the handbook's protocols loaded.</summary>
internal sealed class EngineHost : IDisposable
{
    private const int MostRecursion = 256;
    private const int WholeHash = 64;
    private static readonly TimeSpan LongestCall = TimeSpan.FromMinutes(2);

    private readonly Engine _engine = new(options => options.Strict().LimitRecursion(MostRecursion).TimeoutInterval(LongestCall));
    private readonly Compiled _compiled;
    private readonly CancellationToken _stop;
    private readonly string _identity;
    private (JsValue Exports, JsValue Library)? _started;

    public EngineHost(Compiled compiled, CancellationToken stop)
    {
        _compiled = compiled;
        _stop = stop;
        _identity = Hash.Of([compiled.Engine, Wordless(compiled.Protocols)], WholeHash);
    }

    /// <summary>
    /// Calls an exported function with the library and one argument. Texts are left out of what it is given, so
    /// after a change of wording alone, an earlier build's answer still holds.
    /// </summary>
    public T Call<T>(string function, object argument)
    {
        _stop.ThrowIfCancellationRequested();
        var given = Wordless(argument);
        var answer = _compiled.Earlier?.EngineAnswers.Of(Hash.Of([_identity, function, given], WholeHash), () => Run(function, given));
        return JsonSerializer.Deserialize<T>(answer ?? Run(function, given), BrowserJson.Options)!;
    }

    public void Dispose() => _engine.Dispose();

    private static string Wordless(object value) => JsonSerializer.Serialize(value, BrowserJson.Wordless);

    private string Run(string function, string argument)
    {
        var (exports, library) = _started ??= Start();
        var result = exports.Get(function).Call(library, ToScript(argument));
        return new JsonWriter(_engine).Serialize(result).AsString();
    }

    private (JsValue Exports, JsValue Library) Start()
    {
        var exports = _engine.Execute(_compiled.Engine).GetValue("HandbookEngine");
        return (exports, exports.Get("openLibrary").Call(ToScript(Wordless(_compiled.Protocols))));
    }

    private JsValue ToScript(string json) => new JsonParser(_engine).Parse(json);
}
