using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using ProtocolHandbook.Protocols.Reading;
using ProtocolHandbook.Site;
using ProtocolHandbook.Site.Serving;

namespace ProtocolHandbook.Cli.Commands;

internal static class ServeCommand
{
    private const int DefaultPort = 8119;

    public static Command Create(Terminal terminal)
    {
        var folder = SharedArguments.Folder(terminal);
        var port = new Option<ushort>("--port")
        {
            Description = terminal.Words(new("ポート番号（0 なら空いている番号）", "The port (0 picks a free one)")),
            DefaultValueFactory = _ => DefaultPort,
        };
        var description = new Text("このPCでサイトを表示し、ファイルを保存するたびに更新します。", "Serve the site on this machine, rebuilding on every change");
        var command = new Command("serve", terminal.Words(description)) { folder, port };
        command.SetAction((parsed, stop) => RunAsync(terminal, parsed.GetRequiredValue(folder), parsed.GetValue(port), stop));
        return command;
    }

    private static async Task<int> RunAsync(Terminal terminal, string root, int port, CancellationToken stop)
    {
        var report = new Report();
        if (!Directory.Exists(root))
        {
            report.Add(ReadingFaults.NoHandbook, new Location(root));
            return terminal.Show(report);
        }

        using var site = new LiveSite(root, built =>
        {
            if (terminal.Show(built) == ExitStatus.Done)
            {
                terminal.Say(new("サイトを作りました。", "Built the site."));
            }
        });

        try
        {
            var open = new Text("{0} を開いてください。止めるには Ctrl+C を押します。", "Open {0} in a browser. Ctrl+C stops it.");
            await SiteServer.RunAsync(site, port, terminal.Language, address => terminal.Say(open.With(address)), stop);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            report.Add(SiteFaults.CannotListen, new Location($"{IPAddress.Loopback}:{port}"), port);
        }

        return terminal.Show(report);
    }
}
