using System.CommandLine;
using ProtocolHandbook.Protocols.Exchange;

namespace ProtocolHandbook.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = SharedArguments.Folder(terminal);
        var output = SharedArguments.OutputFile(terminal, ".xlsx", new("書き出すブック", "The workbook to write"));
        var authorities = new Option<string[]>("--authority")
        {
            HelpName = "AUTHORITY",
            Description = terminal.Words(new("この機関だけを書き出します（繰り返し指定できます）", "Export only this authority (may be repeated)")),
        };
        var command = new Command("export", terminal.Words(new("プロトコルを、編集用の Excel ブックに書き出します。", "Write the protocols to an Excel workbook for editing")))
        {
            folder,
            output,
            authorities,
        };

        command.SetAction(parsed =>
        {
            var report = new Report();
            var file = parsed.GetRequiredValue(output);
            var chosen = (parsed.GetValue(authorities) ?? []).Select(SharedArguments.AuthorityId).ToList();
            var exported = Exporter.Export(parsed.GetRequiredValue(folder), chosen, file, DateTime.Now, report);
            var status = terminal.Show(report);
            if (exported?.Earlier is { } earlier)
            {
                terminal.Say(new Text("同じ名前のブックは {0} として残しました。", "The earlier workbook is kept as {0}.").With(earlier));
            }

            if (exported is not null)
            {
                var done = new Text(
                    "{0} に {1} 件のプロトコルを書き出しました。最初のシート「使い方」を読んでください。",
                    "Protocols written to {0}: {1}. Its first sheet says how to edit and import it.");
                terminal.Say(done.With(file, exported.Protocols));
            }

            return status;
        });
        return command;
    }
}
