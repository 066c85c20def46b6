using System.Text.Json.Nodes;

namespace ProtocolHandbook.Tests.Support;

/// <summary>
/// Seeded random protocols that pass every check: loops, interrupts, hand-overs, queries, and wording full of markup.
/// They are written in JSON's notation, which is also YAML.
/// </summary>
public sealed class RandomProtocols(int seed)
{
    public const string Authority = "random";

    private static readonly string[] Japanese =
        ["反応は", "胸の真ん中を", "強く押して", "ください。", "ＡＥＤ", "ガーゼ", "呼吸", "「はい」と", "（乳児）", "①→○※℃", "<b>&amp;", "=a+b", "[x]|\"*#", "𠮷"];

    private static readonly string[] English =
        ["press", "the middle of the chest", "WWW", "end", "is it", "breathing?", "(infant)", "<b>&amp;", "=a+b", "[x]|\"*#", "`code`", "-->", "{name}"];

    /// <summary>Words that mean something to YAML or to Mermaid.</summary>
    private static readonly string[] AwkwardIds = ["end", "no", "010", "graph", "null"];

    private readonly Random _random = new(seed);
    private int _texts;

    /// <summary>The small fixture, plus the authority "random" with flow-0, flow-1… and form-0, form-1…</summary>
    public static Scratch Handbook(int seed, int flows = 5, int forms = 5, int mostSteps = 12)
    {
        var random = new RandomProtocols(seed);
        var scratch = Scratch.From().Write($"protocols/{Authority}/authority.yaml", "format: 1\nname: { ja: 乱数市, en: Random City }\n");
        for (var index = 0; index < flows; index++)
        {
            scratch.Write($"protocols/{Authority}/flow-{index}.yaml", random.Flow(random._random.Next(1, mostSteps + 1)));
        }

        for (var index = 0; index < forms; index++)
        {
            scratch.Write($"protocols/{Authority}/form-{index}.yaml", random.Form());
        }

        return scratch;
    }

    /// <summary>A flow's file. Its hand-overs lead to the small fixture's protocols.</summary>
    public string Flow(int steps)
    {
        var ids = Enumerable.Range(0, steps).Select(index => index < AwkwardIds.Length && Chance(3) ? AwkwardIds[index] : $"step-{index}").ToArray();

        // Each step gets a way in from an earlier one, so all can be reached, and every step leads onward, so all can be left.
        var targets = ids.Select(_ => new List<string>()).ToArray();
        for (var index = 1; index < steps; index++)
        {
            targets[_random.Next(Math.Max(0, index - 3), index)].Add(ids[index]);
        }

        var flow = Head("flow");
        flow["steps"] = List(steps, index => Step(ids, index, targets[index]));
        flow["interrupts"] = List(_random.Next(3), index => Linked(Answer($"interrupt-{index}"), Chance(2) ? null : Pick(ids)));
        return Written(flow);
    }

    public string Form()
    {
        var form = Head("form");
        form["lead"] = List(Chance(3) ? 1 : 0, _ => With(Move("lead", "ask"), "answers", List(_random.Next(2, 4), LeadAnswer)));
        form["signs"] = List(_random.Next(1, 7), Sign);
        form["otherwise"] = Pick(["yellow", "green"]);
        form["follow-up"] = List(_random.Next(4), index => With(Move($"follow-up-{index}", "ask"), "replies", List(2, _ => Text())));
        form["instructions"] = List(_random.Next(4), Instruction);
        return Written(form);
    }

    private static JsonArray List(int count, Func<int, JsonNode> item) => [.. Enumerable.Range(0, count).Select(item)];

    private static JsonObject With(JsonObject owner, string key, JsonNode value, bool when = true)
    {
        if (when)
        {
            owner[key] = value;
        }

        return owner;
    }

    // YAML does not pair escaped surrogates as JSON does.
    private static string Written(JsonObject protocol) => protocol
        .ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping })
        .Replace(@"\uD842\uDFB7", "𠮷", StringComparison.Ordinal) + "\n";

    private JsonObject Step(string[] ids, int index, List<string> targets)
    {
        if (targets.Count == 0 && (index == ids.Length - 1 || Chance(2)))
        {
            var end = Move(ids[index], "end");
            return Chance(4) ? Linked(end, null) : With(end, "outcome", Pick(["red", "yellow", "green", "black"]), Chance(2));
        }

        var onward = targets.Count > 0 ? targets : [Pick(ids[(index + 1)..])];
        List<string?> ways = [.. onward, .. Enumerable.Range(0, _random.Next(3)).Select(_ => Chance(6) ? null : Pick(ids))];
        return ways.Count == 1
            ? Linked(Move(ids[index], Pick(["ask", "say", "do"])), ways[0])
            : With(Move(ids[index], "ask"), "answers", List(ways.Count, way => Linked(Answer($"answer-{way}"), ways[way])));
    }

    private JsonObject Sign(int index)
    {
        var sign = With(Move($"sign-{index}", "ask"), "gives", Chance(3) ? "yellow" : "red");
        sign["replies"] = new JsonObject { ["present"] = List(2, _ => Text()), ["absent"] = List(2, _ => Text()) };
        return With(sign, "goto", "town/bleeding", Chance(8));
    }

    private JsonObject LeadAnswer(int index)
    {
        var answer = With(Answer($"answer-{index}"), "gives", Pick(["red", "yellow"]), index > 0 && Chance(2));
        return With(answer, "goto", "town/bleeding#press", index > 0 && Chance(2));
    }

    private JsonObject Instruction(int index)
    {
        var instruction = With(Move($"instruction-{index}", Pick(["say", "do"])), "first", true, Chance(3));
        return With(With(instruction, "if", Text(), Chance(3)), "goto", "town/bleeding", Chance(6));
    }

    private JsonObject Head(string kind) =>
        new() { ["format"] = 1, ["kind"] = kind, ["title"] = Text(), ["cite"] = Text(), ["heard"] = List(2, _ => Text()) };

    private JsonObject Move(string id, string kind) => With(new JsonObject { ["id"] = id, [kind] = Text() }, "query", Text(), Chance(10));

    private JsonObject Answer(string id) =>
        With(new JsonObject { ["id"] = id, ["label"] = Text(2), ["heard"] = List(2, _ => Text()) }, "query", Text(), Chance(12));

    /// <summary>Links to a step, or with none hands over.</summary>
    private JsonObject Linked(JsonObject from, string? step)
    {
        from[step is null ? "goto" : "next"] = step ?? Pick(["town/bleeding", "town/bleeding#press", "town/headache"]);
        return With(With(from, "reconstructed", true, Chance(4)), "loose", true, step is not null && Chance(6));
    }

    /// <summary>Each text ends in a number of its own, so no two are alike.</summary>
    private JsonObject Text(int mostWords = 5)
    {
        var words = Enumerable.Range(0, _random.Next(1, mostWords + 1)).ToList();
        _texts++;
        return new JsonObject
        {
            ["ja"] = $"{string.Concat(words.Select(_ => Pick(Japanese)))}その{_texts}",
            ["en"] = $"{string.Join(' ', words.Select(_ => Pick(English)))} {_texts}",
        };
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private string Pick(string[] choices) => choices[_random.Next(choices.Length)];
}
