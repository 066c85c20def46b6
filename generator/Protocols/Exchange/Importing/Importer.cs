using ProtocolHandbook.Protocols.Exchange.Sheets;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Protocols.Exchange.Importing;

/// <summary>Works out what importing a file would change: read, place, compare, check.</summary>
public static class Importer
{
    /// <summary>Null if the report has errors. <paramref name="into"/> must be usable as a folder's name.</summary>
    public static ImportPlan? Plan(string file, string root, string into, Report report)
    {
        if (!CanReceive(root))
        {
            report.Add(ReadingFaults.NoHandbook, new Location(root));
            return null;
        }

        var read = ImportSource.Read(file, report);
        if (report.HasErrors)
        {
            return null;
        }

        var files = new ProtocolFiles(root);
        var drafts = Placement.Place(read, into, files, report);
        var changes = drafts.Select(draft => Compare(draft, files, report)).OfType<FileChange>().ToList();
        if (!report.HasErrors && changes.Count > 0)
        {
            StagedCheck.Check(root, changes, Path.GetFileName(file), report);
        }

        return report.HasErrors ? null : new ImportPlan(changes, drafts.Count - changes.Count);
    }

    private static bool CanReceive(string root) => Directory.Exists(root)
        && (File.Exists(Path.Combine(root, "handbook.yaml")) || Directory.Exists(Path.Combine(root, "protocols")) || !Directory.EnumerateFileSystemEntries(root).Any());

    /// <summary>Null where the file already means the same: it is then left byte for byte as it is.</summary>
    private static FileChange? Compare(Draft draft, ProtocolFiles files, Report report)
    {
        var path = files.PathOf(draft.Authority, draft.Id);
        var old = files.Read(draft.Authority, draft.Id);
        if (old is { IsScenario: true })
        {
            report.Add(ExchangeFaults.IsScenario, draft.Content.At, path);
            return null;
        }

        if (old is not null)
        {
            var stamp = RowWriter.StampOf(old);
            if (stamp == RowWriter.StampOf(draft))
            {
                return null;
            }

            if (draft.Stamp != "" && draft.Stamp != stamp)
            {
                report.Add(ExchangeFaults.ChangedMeanwhile, draft.Content.At, path);
            }

            RowChanges.ReportStaleEnglish(old, draft, report);
        }

        var rows = old is null ? [] : RowChanges.Between(old, draft);
        return new FileChange(path, draft.Title, !files.Has(draft.Authority, draft.Id), YamlWriter.Write(draft.Content), rows);
    }
}
