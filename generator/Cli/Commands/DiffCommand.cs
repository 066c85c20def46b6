using System.CommandLine;
using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Site.Revisions;
using ProtocolHandbook.Site.Writing;

namespace ProtocolHandbook.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var old = new Argument<string>("OLD_DIR") { Description = terminal.Words(new("改訂前のハンドブックのフォルダー", "The folder of the old edition")) };
        var now = new Argument<string>("NEW_DIR") { Description = terminal.Words(new("改訂後のハンドブックのフォルダー", "The folder of the new edition")) };
        var output = new Option<string>("--out")
        {
            HelpName = "FILE.html|FILE.docx",
            Description = terminal.Words(new("新旧対照表を書き出すファイル（省略時は要約だけを表示）", "Where to write the table (default: only print a summary)")),
        };
        var english = new Option<bool>("--english") { Description = terminal.Words(new("新旧対照表を英語で書きます", "Write the table in English instead of Japanese")) };
        output.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => !PaperFile.CanWrite(token.Value)))
            {
                result.AddError(terminal.Words(new("--out は、.html か .docx で終わる名前にします。", "--out must end in .html or .docx.")));
            }
        });
        var command = new Command("diff", terminal.Words(new("2つの版を比べ、新旧対照表を作ります。", "Compare two editions, and write the old/new table")))
        {
            old, now, output, english,
        };

        command.SetAction(parsed =>
        {
            var (before, after) = (Read(terminal, parsed.GetRequiredValue(old)), Read(terminal, parsed.GetRequiredValue(now)));
            if (before is null || after is null)
            {
                return ExitStatus.Faults;
            }

            var revision = Revision.Between(before, after);
            RevisionSummary.Of(revision).ToList().ForEach(terminal.Say);
            var report = new Report();
            var language = parsed.GetValue(english) ? Language.En : Language.Ja;
            if (parsed.GetValue(output) is { } path && WholeFile.TryWrite(path, PaperFile.Render(revision, language, path), report))
            {
                terminal.Say(new Text("新旧対照表を {0} に書き出しました。", "Wrote the table to {0}").With(path));
            }

            return terminal.Show(report);
        });
        return command;
    }

    private static Edition? Read(Terminal terminal, string root)
    {
        var report = new Report();
        var edition = Edition.Read(root, report);
        if (edition is null)
        {
            terminal.Show(report);
            terminal.Say(new Text("{0} に誤りがあるため、比べられません。", "Cannot compare: {0} has errors.").With(root));
        }

        return edition;
    }
}
