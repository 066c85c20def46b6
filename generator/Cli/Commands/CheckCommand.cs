using System.CommandLine;
using ProtocolHandbook.Site;

namespace ProtocolHandbook.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = SharedArguments.Folder(terminal);
        var strict = new Option<bool>("--strict") { Description = terminal.Words(new("警告があっても失敗にします", "Fail on warnings too")) };
        var command = new Command("check", terminal.Words(new("すべての検査を行います。何も書き込みません。", "Run every check, writing nothing")))
        {
            folder,
            strict,
        };

        command.SetAction(parsed =>
        {
            var report = new Report();
            Pipeline.Build(parsed.GetRequiredValue(folder), new BuildOptions(), report);
            var status = terminal.Show(report, parsed.GetValue(strict));
            if (report.Diagnostics.Count == 0)
            {
                terminal.Say(new("誤りは見つかりませんでした。", "No faults found."));
            }

            return status;
        });
        return command;
    }
}
