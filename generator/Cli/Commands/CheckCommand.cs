using System.CommandLine;
using ProtocolHandbook.Protocols.Checks;
using ProtocolHandbook.Protocols.Reading;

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
            HandbookChecks.Check(HandbookReader.Read(parsed.GetRequiredValue(folder), report), report);
            var status = terminal.Show(report, parsed.GetValue(strict));
            if (report.Diagnostics.Count == 0)
            {
                terminal.Say(new("問題は見つかりませんでした。", "No faults found."));
            }

            return status;
        });
        return command;
    }
}
