using System.Text;
using ProtocolHandbook.Protocols.Files;

namespace ProtocolHandbook.Protocols.Exchange.Importing;

/// <summary>What an import wrote. <see cref="Backup"/> is the folder of copies, if any file was replaced.</summary>
public sealed record Imported(string? Backup);

/// <summary>
/// Carries a plan out. Everything that needs disk space is written aside first; the handbook is then changed
/// by renames alone, so that each file is always whole.
/// </summary>
public static class PlanWriter
{
    public const string WorkFolder = ".importing";

    /// <summary>Null, with a fault, if it could not be done. The handbook is then as it was.</summary>
    public static Imported? Write(ImportPlan plan, string root, DateTime now, Report report) => Disk.Try(root, ExchangeFaults.WriteFailed, report, () =>
    {
        // Held to the end: a second import fails here, and does not clear this one's work.
        using var turn = new FileStream(Path.Combine(root, WorkFolder + ".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        var work = Path.Combine(root, WorkFolder);
        Disk.Discard(work);
        try
        {
            foreach (var change in plan.Changes)
            {
                Disk.Write(Path.Combine(work, "new", change.Path), Encoding.UTF8.GetBytes(change.Yaml.Text));
            }

            var backup = BackUp(plan, root, work, now);
            Swap(plan, root, work);
            return new Imported(backup);
        }
        finally
        {
            Disk.Discard(work);
        }
    });

    private static string? BackUp(ImportPlan plan, string root, string work, DateTime now)
    {
        var replaced = plan.Changes.Where(change => !change.IsNew).ToList();
        if (replaced.Count == 0)
        {
            return null;
        }

        foreach (var change in replaced)
        {
            // The second copy lets a failed swap be undone by renames too.
            var bytes = File.ReadAllBytes(Path.Combine(root, change.Path));
            Disk.Write(Path.Combine(work, "backup", change.Path), bytes);
            Disk.Write(Path.Combine(work, "undo", change.Path), bytes);
        }

        var backups = Directory.CreateDirectory(Path.Combine(root, "backups")).FullName;
        var backup = Disk.UnusedName(now, date => Path.Combine(backups, date));
        Directory.Move(Path.Combine(work, "backup"), backup);
        return backup;
    }

    private static void Swap(ImportPlan plan, string root, string work)
    {
        var undo = new Stack<Action>();
        try
        {
            // New files go first: a replaced one may hand over to them.
            foreach (var change in plan.Changes.OrderBy(change => !change.IsNew))
            {
                var target = Path.Combine(root, change.Path);
                var folder = Path.GetDirectoryName(target)!;
                if (!Directory.Exists(folder))
                {
                    Directory.CreateDirectory(folder);
                    undo.Push(() => Directory.Delete(folder));
                }

                File.Move(Path.Combine(work, "new", change.Path), target, overwrite: !change.IsNew);
                undo.Push(change.IsNew ? () => File.Delete(target) : () => File.Move(Path.Combine(work, "undo", change.Path), target, overwrite: true));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            while (undo.TryPop(out var step))
            {
                step();
            }

            throw;
        }
    }
}
