using ProtocolHandbook.Protocols.Checks;

namespace ProtocolHandbook.Tests.Support;

/// <summary>A temporary folder, usually holding a small handbook.</summary>
public sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("handbook-test-").FullName;

    /// <summary>A copy of a folder of tests/fixtures. "small" has the authority "town", with a flow and two forms.</summary>
    public static Scratch From(string fixture = "small") => new Scratch().Copy(Repository.PathOf($"tests/fixtures/{fixture}"), "");

    /// <summary>A copy of the shipped handbook.</summary>
    public static Scratch Shipped() => new Scratch()
        .Copy(Repository.PathOf("protocols"), "protocols")
        .Copy(Repository.PathOf("content"), "content")
        .Write("handbook.yaml", File.ReadAllText(Repository.PathOf("handbook.yaml")));

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string Read(string relative) => File.ReadAllText(PathOf(relative));

    public Scratch Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public Scratch Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.WriteAllBytes(PathOf(relative), bytes);
        return this;
    }

    public Scratch Replace(string relative, string old, string replacement)
    {
        var text = Read(relative);
        Assert.Contains(old, text, StringComparison.Ordinal);
        return Write(relative, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>Reads and checks the handbook in this process, and requires that it has no errors.</summary>
    public Handbook Load()
    {
        var report = new Report();
        var handbook = HandbookChecks.ReadAndCheck(Root, report);
        Assert.False(report.HasErrors, string.Join("\n", report.Diagnostics.Select(fault => fault.Describe(Language.En))));
        return handbook;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private Scratch Copy(string from, string to)
    {
        foreach (var file in Directory.EnumerateFiles(from, "*", SearchOption.AllDirectories))
        {
            Write(Path.Combine(to, Path.GetRelativePath(from, file)), File.ReadAllBytes(file));
        }

        return this;
    }
}
