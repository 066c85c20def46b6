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
        var charts = new Option<string>("--charts") { Description = terminal.Words(new("フローチャートの描き方（省略時は handbook.yaml の設定）", "How charts are drawn (default: as in handbook.yaml)")) };
        charts.AcceptOnlyFromAmong("svg", "mermaid");
        var zip = new Option<bool>("--zip") { Description = terminal.Words(new("書き出し先の隣に、配布用の handbook.zip も作ります", "Also write handbook.zip beside the output, to hand out")) };
        var command = new Command("build", terminal.Words(new("サイトを書き出します。", "Write the site"))) { folder, output, charts, zip };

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

            var zipped = site is not null && !report.HasErrors && parsed.GetValue(zip);
            if (zipped)
            {
                SiteZip.Write(site!.Files, SiteZip.Beside(target), report);
            }

            var status = terminal.Show(report);
            if (site is not null && status == ExitStatus.Done)
            {
                var done = new Text("プロトコル {0} 件、問題 {1} 問のサイトを書き出しました。{2} を開いてください。", "Wrote {0} protocols and {1} questions. Open {2}");
                terminal.Say(done.With(site.Compiled.Protocols.Count, site.Compiled.Bank.Count, Path.Combine(target, "index.html")));
            }

            if (zipped && status == ExitStatus.Done)
            {
                var handOut = new Text("配布用のファイルは {0} です。展開してから index.html を開きます。", "To hand out: {0}. Unpack it, then open index.html.");
                terminal.Say(handOut.With(SiteZip.Beside(target)));
            }

            return status;
        });
        return command;
    }
}
