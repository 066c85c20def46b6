using System.CommandLine;
using ProtocolHandbook.Protocols.Exchange.Importing;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Cli.Commands;

internal static class ImportCommand
{
    private const int MostRowsShown = 40;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = terminal.Words(new("Excel ブック、1シート分の CSV、または症候別インタビューを含む文書のテキスト", "An Excel workbook, one sheet as CSV, or the text of a document that holds interview forms")),
        };
        var folder = SharedArguments.Folder(terminal);
        var into = Into(terminal);
        var dryRun = new Option<bool>("--dry-run") { Description = terminal.Words(new("検査と変更の表示だけを行い、何も書き込みません", "Check and list the changes, writing nothing")) };
        var command = new Command("import", terminal.Words(new("Excel、CSV、テキストからプロトコルを取り込みます。", "Read protocols from Excel, CSV or text")))
        {
            file,
            folder,
            into,
            dryRun,
        };

        command.SetAction(parsed =>
        {
            var report = new Report();
            var root = parsed.GetRequiredValue(folder);
            var plan = Importer.Plan(parsed.GetRequiredValue(file), root, AuthorityId(parsed.GetRequiredValue(into)), report);
            if (plan is not null)
            {
                Show(plan, terminal);
            }

            var imported = plan is { Changes: [_, ..] } && !parsed.GetValue(dryRun) ? PlanWriter.Write(plan, root, DateTime.Now, report) : null;
            var status = terminal.Show(report);
            terminal.Say(Outcome(imported));
            return status;
        });
        return command;
    }

    public static string AuthorityId(string typed) => TextDecoding.Narrow(typed).Trim().ToLowerInvariant();

    private static Option<string> Into(Terminal terminal)
    {
        var into = new Option<string>("--into")
        {
            Required = true,
            HelpName = "AUTHORITY",
            Description = terminal.Words(new(
                "取り込み先の機関の ID（なければ作ります）。複数の機関を含むブックでは、各シートは自分の所属機関に戻ります",
                "The authority to import into, created if new. In a workbook of several authorities, each sheet returns to its own")),
        };
        into.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && AuthorityId(token.Value) is var id && (!SourceFolder.IsId(id) || PageNames.TakenByPages.Contains(id)))
            {
                var fault = ReadingFaults.BadName;
                result.AddError(string.Join(' ', new[] { fault.Message, fault.Remedy }.Select(text => terminal.Words(text.With(token.Value, string.Join(", ", PageNames.TakenByPages))))));
            }
        });
        return into;
    }

    private static void Show(ImportPlan plan, Terminal terminal)
    {
        foreach (var change in plan.Changes)
        {
            var heading = change.IsNew ? new Text("追加: {0}（{1}）", "New: {0} ({1})") : new Text("変更: {0}（{1}）", "Changed: {0} ({1})");
            terminal.Say(heading.With(change.Path, change.Title));
            foreach (var row in change.Rows.Take(MostRowsShown))
            {
                terminal.Say(Text.Both($"  {(row.IsAdded ? '+' : '-')} {row.Row}"));
            }

            if (change.Rows.Count > MostRowsShown)
            {
                terminal.Say(new Text("  ほか {0} 行", "  More rows: {0}").With(change.Rows.Count - MostRowsShown));
            }
        }

        var added = plan.Changes.Count(change => change.IsNew);
        terminal.Say(new Text("追加 {0} 件、変更 {1} 件、変更なし {2} 件", "New: {0}. Changed: {1}. Unchanged: {2}.").With(added, plan.Changes.Count - added, plan.Unchanged));
    }

    private static Text Outcome(Imported? imported) => imported switch
    {
        null => new("何も書き込んでいません。", "Nothing was written."),
        { Backup: { } backup } => new Text("取り込みました。置き換えたファイルは {0} にあります。handbook build でサイトに反映します。", "Imported. The replaced files are kept in {0}. Run handbook build to update the site.").With(backup),
        _ => new("取り込みました。handbook build でサイトに反映します。", "Imported. Run handbook build to update the site."),
    };
}
