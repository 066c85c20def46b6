using System.CommandLine;
using ProtocolHandbook.Site;
using ProtocolHandbook.Site.Writing;

namespace ProtocolHandbook.Cli.Commands;

internal static class BuildCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = SharedArguments.Folder(terminal);
        var output = new Option<string>("--out") { Description = terminal.Words(new("書き出すフォルダー（省略時は DIR/output）", "Where to write (default: DIR/output)")) };
        var charts = new Option<string>("--charts") { Description = terminal.Words(new("フローチャートの描き方", "How charts are drawn")) };
        charts.AcceptOnlyFromAmong("svg", "mermaid");
        var command = new Command("build", terminal.Words(new("サイトを書き出します。", "Write the site"))) { folder, output, charts };

        command.SetAction(parsed =>
        {
            var root = parsed.GetRequiredValue(folder);
            var target = parsed.GetValue(output) ?? Path.Combine(root, "output");
            var mode = parsed.GetValue(charts) is { } word ? Enum.Parse<ChartMode>(word, ignoreCase: true) : (ChartMode?)null;
            var report = new Report();
            var site = Pipeline.Build(root, new BuildOptions { Charts = mode }, report);
            if (site is not null)
            {
                SiteWriter.Write(site.Files, target, report);
            }

            var status = terminal.Show(report);
            if (site is not null && status == ExitStatus.Done)
            {
                var done = new Text("プロトコル {0} 件、問題 {1} 問のサイトを書き出しました。{2} を開いてください。", "Wrote {0} protocols and {1} questions. Open {2}");
                terminal.Say(done.With(site.Compiled.Protocols.Count, site.Compiled.Bank.Count, Path.Combine(target, "index.html")));
            }

            return status;
        });
        return command;
    }
}
