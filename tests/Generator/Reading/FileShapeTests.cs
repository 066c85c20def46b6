using System.Text;
using ProtocolHandbook.Protocols.Checks;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Tests.Generator.Reading;

public class FileShapeTests
{
    private const string Bleeding = "protocols/town/bleeding.yaml";

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(932, false)]
    [InlineData(51932, false)]
    public void Any_encoding_with_Windows_line_ends_reads_as_plain_UTF8_does(int codePage, bool withMark)
    {
        using var scratch = Scratch.From();
        var plain = scratch.Load().Fingerprint;
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        scratch.Write(Bleeding, [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(scratch.Read(Bleeding).ReplaceLineEndings("\r\n"))]);

        var handbook = scratch.Load();

        Assert.Equal("止血", handbook.Find("town/bleeding")!.Title.Ja);
        Assert.Equal(plain, handbook.Fingerprint);
    }

    [Theory]
    [InlineData("010", "010")]
    [InlineData("no", "no")]
    [InlineData("Ｐｒｅｓｓ２", "press2")]
    public void An_id_stays_text_whatever_it_looks_like(string typed, string id)
    {
        using var scratch = Scratch.From().Replace(Bleeding, ": watch", $": {typed}");

        Assert.Equal(id, ((Flow)scratch.Load().Find("town/bleeding")!).Steps[^1].Id);
    }

    [Theory]
    [InlineData("  - id: press", "\u3000- id: press", "PH106", "U+3000")]
    [InlineData("    next: watch", "\tnext: watch", "PH106", "tab")]
    [InlineData("kind: flow", "kind：flow", "PH106", "U+FF1A")]
    [InlineData("kind: flow", "kind: flow\nsummary: 内線 #119 へ", "PH107", "#119 へ")]
    [InlineData("  - id: no-string", "  - : people", "PH105", "not valid YAML")]
    [InlineData("    replies:", "    replys:", "PH110", "Did you mean \"replies\"?")]
    [InlineData("at least 5 minutes", "at least 15 minutes", "PH121", "Japanese only: 5; English only: 15")]
    public void A_slip_is_named(string right, string slip, string code, string words)
    {
        using var scratch = Scratch.From().Replace(Bleeding, right, slip);

        Assert.Contains(Faults(scratch), fault => fault.Code == code && fault.Describe(Language.En).Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void Input_past_a_limit_is_refused_by_name()
    {
        var steps = string.Concat(Enumerable.Range(0, 501).Select(number => $"  - {{ id: s{number}, end: Done }}\n"));
        using var scratch = Scratch.From()
            .Write("protocols/town/large.yaml", new string('#', (1024 * 1024) + 1))
            .Write("protocols/town/long.yaml", $"format: 1\nkind: flow\nsteps:\n{steps}")
            .Write("protocols/town/noise.yaml", [0x81, 0x20, 0xff, 0xff]);

        Assert.Equal(
            ["Over the limit of 1 MB for a source file.", "Over the limit of 500 steps in a protocol.", "The encoding is not UTF-8, UTF-16 or Shift_JIS."],
            Faults(scratch).Select(fault => fault.Message.En));
        Assert.Equal(["PH104", "PH104", "PH103"], Faults(scratch).Select(fault => fault.Code));
    }

    [Fact]
    public void A_damaged_file_is_refused_or_read_but_never_crashes_the_build()
    {
        using var scratch = Scratch.From();
        var random = new Random(119);
        string[] splinters = ["\n", "  ", "- ", ": ", "[", "]", "{", "}", "\"", "'", "#", "&a", "*a", "|", ">", "?", "%", "\\", "\t", "---", "\u0085", "\u001b"];
        var refused = 0;
        foreach (var path in Enumerable.Repeat<string[]>([Bleeding, "protocols/town/headache.yaml", "content/ja/welcome.md"], 100).SelectMany(paths => paths))
        {
            var sound = scratch.Read(path);
            var at = random.Next(sound.Length);
            scratch.Write(path, sound[..at] + splinters[random.Next(splinters.Length)] + sound[Math.Min(at + random.Next(30), sound.Length)..]);

            var faults = Faults(scratch);

            Assert.All(faults, fault => Assert.NotEmpty(fault.Remedy.In(Language.En)));
            refused += faults.Count > 0 ? 1 : 0;
            scratch.Write(path, sound);
        }

        Assert.InRange(refused, 100, 299);
    }

    private static IReadOnlyList<Diagnostic> Faults(Scratch scratch)
    {
        var report = new Report();
        HandbookChecks.ReadAndCheck(scratch.Root, report);
        return report.Diagnostics;
    }
}
