namespace ProtocolHandbook.Protocols.Starting;

/// <summary>A temporary folder in which a handbook is tried out, since the readers read from disk.</summary>
internal sealed class Stage : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("handbook-init-");

    public string Root => Path.Combine(_folder.FullName, "handbook");

    public void Hold(IReadOnlyDictionary<string, string> files)
    {
        if (Directory.Exists(Root))
        {
            Directory.Delete(Root, recursive: true);
        }

        StarterWriter.Create(files, Root, []);
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
