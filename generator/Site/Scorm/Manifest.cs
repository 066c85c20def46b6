using System.Text;
using System.Xml;
using System.Xml.Linq;
using ProtocolHandbook.Protocols.Modules;

namespace ProtocolHandbook.Site.Scorm;

/// <summary>
/// imsmanifest.xml for one SCO. It has no adlcp:masteryscore on purpose: given one, an LMS sets the status from the score alone,
/// and would pass a learner whose call had a dangerous error.
/// </summary>
internal static class Manifest
{
    public const string FileName = "imsmanifest.xml";

    private const int LongestTitle = 200;
    private static readonly XNamespace Packaging = "http://www.imsproject.org/xsd/imscp_rootv1p1p2";
    private static readonly XNamespace Adl = "http://www.adlnet.org/xsd/adlcp_rootv1p2";

    public static byte[] Write(Module module, PageContext launch, IEnumerable<string> files)
    {
        // An LMS keeps learners' records by these identifiers, so they stay the same from edition to edition.
        var handbook = launch.Site.Handbook;
        var id = XmlConvert.EncodeLocalName($"handbook.{handbook.Settings.Id}.{module.Id}");
        var title = new XElement(Packaging + "title", Fit(module.Title.In(launch.Language)));
        var item = new XElement(Packaging + "item", new XAttribute("identifier", $"{id}.item"), new XAttribute("identifierref", $"{id}.sco"), title);
        var organization = new XElement(Packaging + "organization", new XAttribute("identifier", $"{id}.organization"), new XElement(title), item);
        var resource = new XElement(
            Packaging + "resource",
            new XAttribute("identifier", $"{id}.sco"),
            new XAttribute("type", "webcontent"),
            new XAttribute(Adl + "scormtype", "sco"),
            new XAttribute("href", launch.File),
            files.Order(StringComparer.Ordinal).Select(file => new XElement(Packaging + "file", new XAttribute("href", file))));
        var manifest = new XElement(
            Packaging + "manifest",
            new XAttribute("identifier", id),
            new XAttribute("version", handbook.Fingerprint),
            new XAttribute(XNamespace.Xmlns + "adlcp", Adl),
            new XElement(Packaging + "metadata", new XElement(Packaging + "schema", "ADL SCORM"), new XElement(Packaging + "schemaversion", "1.2")),
            new XElement(Packaging + "organizations", new XAttribute("default", $"{id}.organization"), organization),
            new XElement(Packaging + "resources", resource));

        using var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, new() { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" }))
        {
            manifest.Save(writer);
        }

        return bytes.ToArray();
    }

    private static string Fit(string title) => string.Concat(title
        .ReplaceLineEndings(" ")
        .EnumerateRunes()
        .Where(letter => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value))
        .Take(LongestTitle));
}
