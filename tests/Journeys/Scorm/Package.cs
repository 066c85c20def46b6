using System.IO.Compression;
using System.Xml.Linq;

namespace ProtocolHandbook.Tests.Journeys.Scorm;

/// <summary>A module packed by the real command, and unpacked as an LMS would.</summary>
internal sealed class Package
{
    private static readonly Lazy<Package> QuizPackage = new(() => new(Scratch.From(), "read: [town/bleeding]\ndrills: [urgency]\nlength: 4\npass-mark: 75"));
    private static readonly Lazy<Package> CallPackage = new(() => new(Scratch.Shipped(), "protocols: [kochi/cpr]\nlength: 1\ncalls: [random/1]"));

    private readonly Scratch _handbook;

    private Package(Scratch handbook, string module)
    {
        _handbook = handbook.Write("content/modules/trial.yaml", $"format: 1\ntitle: {{ ja: 腕だめし, en: A trial }}\n{module}\n");
        AppDomain.CurrentDomain.ProcessExit += (_, _) => handbook.Dispose();
        HandbookCommand.Run("scorm", "trial", handbook.Root, "--out", handbook.PathOf("trial.zip")).Succeeded();
        ZipFile.ExtractToDirectory(handbook.PathOf("trial.zip"), PathOf(""));
        Launch = XElement.Load(PathOf("imsmanifest.xml")).Descendants().Single(part => part.Name.LocalName == "resource").Attribute("href")!.Value;
    }

    /// <summary>Four questions; three pass.</summary>
    public static Package Quiz => QuizPackage.Value;

    /// <summary>One question and one call.</summary>
    public static Package WithCall => CallPackage.Value;

    public string Launch { get; }

    public string PathOf(string file) => _handbook.PathOf($"unpacked/{file}");
}
