using System.Diagnostics;
using ProtocolHandbook.Protocols.Exchange.Importing;

namespace ProtocolHandbook.Tests.Generator.Exchange;

public class InterruptedImportTests
{
    [Fact]
    public void A_killed_import_leaves_each_file_whole_and_can_be_run_again()
    {
        using var finished = Edited();
        finished.Import().Succeeded();
        using var handbook = Edited();
        var before = handbook.Snapshot("protocols");

        using var import = HandbookCommand.Start("import", handbook.PathOf(Trip.Book), handbook.Root, "--into", "town");
        while (!import.HasExited && !Directory.Exists(handbook.PathOf(PlanWriter.WorkFolder)))
        {
            Thread.Sleep(1);
        }

        import.Kill();
        import.WaitForExit();

        Assert.Empty(handbook.Snapshot("protocols").Except(before).Except(finished.Snapshot("protocols")));
        Assert.Equal(3, handbook.Load().Protocols.Count);
        handbook.Import().Succeeded();
        Assert.Equal(finished.Snapshot("protocols"), handbook.Snapshot("protocols"));
    }

    [Fact]
    public void A_disk_that_takes_no_more_leaves_everything_as_it_was()
    {
        using var handbook = Scratch.From().Write("sheet.csv", Trip.Fixture("flow.csv").Replace(",eye,", ",bleeding,", StringComparison.Ordinal));
        var before = handbook.Snapshot();
        if (OperatingSystem.IsWindows())
        {
            // Windows has no limit on file size to stand in for a full disk.
            return;
        }

        string[] command = ["dotnet", Path.Combine(AppContext.BaseDirectory, "handbook.dll"), "import", handbook.PathOf("sheet.csv"), handbook.Root, "--into", "town"];
        using var import = Process.Start(new ProcessStartInfo("sh", ["-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "sh", .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        })!;
        var errors = import.StandardError.ReadToEnd();
        import.WaitForExit();

        Assert.Contains("PH540", errors, StringComparison.Ordinal);
        Assert.Equal(1, import.ExitCode);
        Assert.Equal(before, handbook.Snapshot());
    }

    [Fact]
    public void Nothing_is_replaced_unless_its_copy_could_be_kept()
    {
        using var handbook = Edited().Write("backups", "a file where the folder belongs");
        var before = handbook.Snapshot();

        Assert.Equal("PH540", Assert.Single(handbook.Import().Diagnostics).Code);
        Assert.Equal(before, handbook.Snapshot());
    }

    [Fact]
    public void A_failure_among_the_renames_undoes_the_earlier_ones()
    {
        using var handbook = Scratch.From();
        var before = handbook.Snapshot("protocols");
        var report = new Report();
        var added = new FileChange("protocols/city/first.yaml", "", IsNew: true, new WrittenYaml("new", []), []);
        var replaced = added with { Path = "protocols/town/bleeding.yaml", IsNew = false };

        // The last rename fails, since the one before it has taken its file.
        var plan = new ImportPlan([added, replaced, replaced], 0);

        Assert.Null(PlanWriter.Write(plan, handbook.Root, Trip.Now, report));

        Assert.Equal("PH540", Assert.Single(report.Diagnostics).Code);
        Assert.Equal(before, handbook.Snapshot("protocols"));
        Assert.False(Directory.Exists(handbook.PathOf("protocols/city")));
    }

    private static Scratch Edited() => Scratch.From().Export().Edit(book =>
    {
        book.Worksheet("頭痛").Beside("すべてなしのとき", "緊急度").Value = "緑";
        book.Worksheet("鼻出血").Beside("すべてなしのとき", "緊急度").Value = "黄";
    });
}
