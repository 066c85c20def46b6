using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace ProtocolHandbook.Tests.Generator.Content;

/// <summary>A file of tests/walks: what the source document says of one protocol, model-labelled in a pass apart from writing it.</summary>
public sealed class WalkFile
{
    private static readonly IDeserializer Yaml = new DeserializerBuilder().WithNamingConvention(HyphenatedNamingConvention.Instance).Build();

    public List<Walk> Walks { get; set; } = [];

    public FormRule? Form { get; set; }

    public static WalkFile Of(string key)
    {
        lock (Yaml)
        {
            return Yaml.Deserialize<WalkFile>(File.ReadAllText(Repository.PathOf($"tests/walks/{key}.yaml")));
        }
    }
}

public sealed class Walk
{
    public string Name { get; set; } = "";

    public string Source { get; set; } = "";

    /// <summary>By step: an answer's id or a measured value, or a list of them for a loop.</summary>
    public Dictionary<string, object> Answers { get; set; } = [];

    public Interruption? Interrupt { get; set; }

    public List<string> Passes { get; set; } = [];

    public List<string> Avoids { get; set; } = [];

    public string Ends { get; set; } = "";

    public string? Outcome { get; set; }
}

public sealed class Interruption
{
    public string At { get; set; } = "";

    public string Report { get; set; } = "";
}

public sealed class FormRule
{
    public string Source { get; set; } = "";

    public List<string> Red { get; set; } = [];

    public List<string> Yellow { get; set; } = [];

    public string Otherwise { get; set; } = "";

    public List<string> First { get; set; } = [];

    public int FollowUp { get; set; }
}
