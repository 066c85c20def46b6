using System.CommandLine;
using ProtocolHandbook.Protocols.Approvals;
using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Site.Writing;

namespace ProtocolHandbook.Cli.Commands;

internal static class ApproveCommand
{
    public static Command Create(Terminal terminal)
    {
        var key = new Argument<string>("AUTHORITY/ID") { Description = terminal.Words(new("プロトコル（例: kochi/cpr）", "The protocol, such as kochi/cpr")) };
        var folder = SharedArguments.Folder(terminal);
        var by = new Option<string>("--by")
        {
            Required = true,
            HelpName = "NAME",
            Description = terminal.Words(new("承認した会議や人の名前", "The committee or person who approved")),
        };
        var on = new Option<string>("--on")
        {
            Required = true,
            HelpName = "DATE",
            Description = terminal.Words(new Text("承認した日（{0}）", "The date ({0})").With(WrittenDate.Examples)),
        };
        var rulings = new Option<string[]>("--ruling")
        {
            HelpName = "ID=WORDS",
            Description = terminal.Words(new("要確認の点を、協議会の判断で閉じます。何度でも指定できます", "Close a query with the committee's ruling; may be repeated")),
        };
        var rulingsOnly = new Option<bool>("--rulings-only") { Description = terminal.Words(new("判断だけを記録し、承認はしません", "Record the rulings without approving")) };

        Require(by, name => !string.IsNullOrWhiteSpace(name), new("--by に名前がありません。", "--by needs a name."));
        Require(on, date => WrittenDate.Parse(date) is not null, new("「{0}」は日付として読めません。例: {1}", "\"{0}\" is not a date. Write it as {1}"));
        Require(rulings, ruling => Decision.ParseRuling(ruling) is not null, new("「{0}」は、ID=判断 の形で書きます。", "Write \"{0}\" as ID=WORDS."));
        var command = new Command("approve", terminal.Words(new("今の内容を承認したことを記録します。", "Record approval of the present content")))
        {
            key, folder, by, on, rulings, rulingsOnly,
        };
        command.Validators.Add(result =>
        {
            if (result.GetResult(rulingsOnly) is { Implicit: false } && result.GetResult(rulings) is null)
            {
                result.AddError(terminal.Words(new("--rulings-only には --ruling が必要です。", "--rulings-only needs a --ruling.")));
            }
        });

        command.SetAction(parsed => Run(terminal, parsed.GetRequiredValue(folder), parsed.GetRequiredValue(key), new Decision(
            parsed.GetRequiredValue(by).Trim(),
            WrittenDate.Parse(parsed.GetRequiredValue(on))!.Value,
            Approves: !parsed.GetValue(rulingsOnly),
            [.. (parsed.GetValue(rulings) ?? []).Select(ruling => Decision.ParseRuling(ruling)!.Value)])));
        return command;

        void Require(Option option, Func<string, bool> isValid, Text complaint) => option.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => !isValid(token.Value)))
            {
                result.AddError(terminal.Words(complaint.With(token.Value, WrittenDate.Examples)));
            }
        });
    }

    private static int Run(Terminal terminal, string root, string key, Decision decision)
    {
        var reading = new Report();
        if (Edition.Read(root, reading)?.Handbook is not { } handbook)
        {
            return terminal.Show(reading);
        }

        var report = new Report();
        if (Decision.Find(handbook, key, report) is { } protocol
            && decision.AddTo(handbook, protocol, report) is { } record
            && WholeFile.TryWrite(Path.Combine(root, record.File), ApprovalWriter.Write(record), report))
        {
            Tell(terminal, protocol, decision, record);
        }

        return terminal.Show(report);
    }

    private static void Tell(Terminal terminal, Protocol protocol, Decision decision, ApprovalRecord record)
    {
        if (decision.Approves)
        {
            var approved = new Text("{0}（{1}）の承認を記録しました: {2}、{3}、照合コード {4}", "Recorded approval of {0} ({1}): {2}, {3}, fingerprint {4}");
            terminal.Say(approved.With(protocol.Title, protocol.Key, decision.By, WrittenDate.Words(decision.On), record.Latest!.Code));
        }

        if (decision.Rulings.Count > 0)
        {
            terminal.Say(new Text(
                "判断を {0} 件記録しました。その点が採点に使われるのは、プロトコルのファイルから query を消した後です。",
                "Rulings recorded: {0}. A point is graded only once its query is removed from the protocol's file.").With(decision.Rulings.Count));
        }

        if (record.Unsettled(protocol) is { Count: > 0 } open)
        {
            terminal.Say(new Text("判断を待つ要確認の点: {0}", "Queries still open: {0}").With(string.Join(", ", open.Select(query => query.Anchor))));
        }

        terminal.Say(new Text("{0} に保存しました。サイトに反映するには、handbook build を実行します。", "Saved in {0}. Run handbook build to show it on the site.").With(record.File));
    }
}
