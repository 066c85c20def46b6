using System.Text;
using ProtocolHandbook.Protocols.Checks;
using ProtocolHandbook.Protocols.Files;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Protocols.Exchange.Importing;

/// <summary>Tries an import on a copy of the handbook, with the reader and checks that every build uses.</summary>
internal static class StagedCheck
{
    private static readonly string[] SourceExtensions = [".yaml", ".yml", ".md"];

    public static void Check(string root, IReadOnlyList<FileChange> changes, string importedFile, Report report)
    {
        var stage = Path.Combine(Path.GetTempPath(), $"handbook-import-{Guid.NewGuid():N}");
        Disk.Try(stage, ExchangeFaults.WriteFailed, report, () =>
        {
            CopySources(new SourceFolder(root, new Report()), stage);
            var before = Faults(stage);
            foreach (var change in changes)
            {
                Disk.Write(Path.Combine(stage, change.Path), Encoding.UTF8.GetBytes(change.Yaml.Text), flush: false);
            }

            var after = Faults(stage);
            ReportOwn(after, changes, report);
            ReportOthers(before, after, changes, importedFile, report);
            return after;
        });
        Disk.Discard(stage);
    }

    private static void CopySources(SourceFolder source, string stage)
    {
        Directory.CreateDirectory(Path.Combine(stage, "protocols"));
        foreach (var path in source.YamlFiles(".").Concat(FilesUnder("protocols")).Concat(FilesUnder("content")))
        {
            if (source.ReadBytes(path) is { } bytes)
            {
                Disk.Write(Path.Combine(stage, path), bytes, flush: false);
            }
        }

        IEnumerable<string> FilesUnder(string folder) => source.Files(folder, SourceExtensions).Concat(source.Folders(folder).SelectMany(FilesUnder));
    }

    private static Report Faults(string stage)
    {
        var report = new Report();
        HandbookChecks.ReadAndCheck(stage, report);
        return report;
    }

    private static void ReportOwn(Report after, IReadOnlyList<FileChange> changes, Report report)
    {
        var faults = changes.Join(after.Diagnostics, change => change.Path, fault => fault.At.File, (change, fault) => SheetWording.Of(fault, change.Yaml))
            .ToLookup(fault => fault.Code == ReadingFaults.NoTranslation.Code);
        foreach (var fault in faults[false])
        {
            report.Repeat(fault, after);
        }

        // One warning for each missing translation would bury the faults that matter.
        if (faults[true].FirstOrDefault() is { } first)
        {
            report.Add(ExchangeFaults.Untranslated, first.At, faults[true].Count());
        }
    }

    /// <summary>In files that the import leaves alone, only the faults that it would cause are its business.</summary>
    private static void ReportOthers(Report before, Report after, IReadOnlyList<FileChange> changes, string importedFile, Report report)
    {
        var caused = after.Diagnostics.Where(fault => changes.All(change => change.Path != fault.At.File))
            .ExceptBy(before.Diagnostics.Select(fault => (fault.Code, fault.At)), fault => (fault.Code, fault.At))
            .ToList();
        foreach (var fault in caused)
        {
            report.Repeat(fault, after);
        }

        if (caused.Where(fault => fault.Severity == Severity.Error).Select(fault => fault.At.File).Distinct().ToList() is [_, ..] broken)
        {
            report.Add(ExchangeFaults.BreaksOthers, new Location(importedFile), string.Join(", ", broken));
        }
    }
}
