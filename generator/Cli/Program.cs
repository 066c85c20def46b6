using System.CommandLine;
using ProtocolHandbook.Cli;
using ProtocolHandbook.Cli.Commands;
using ProtocolHandbook.Cli.Usage;

var terminal = Terminal.For(args);
var root = new RootCommand(terminal.Words(new("プロトコルのファイルから、119番のハンドブックと訓練サイトを作ります。", "Turns protocol files into a 119 handbook and trainer.")))
{
    Terminal.LanguageOption(terminal),
    BuildCommand.Create(terminal),
    ServeCommand.Create(terminal),
    CheckCommand.Create(terminal),
    ScormCommand.Create(terminal),
    DiffCommand.Create(terminal),
    ApproveCommand.Create(terminal),
    InitCommand.Create(terminal),
    ExportCommand.Create(terminal),
    ImportCommand.Create(terminal),
};

// A name that starts with "@" is a folder, not a file of further arguments.
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (args.Length == 0 || parsed.Action is System.CommandLine.Help.HelpAction)
{
    Help.Show(parsed.CommandResult.Command, terminal);
    return args.Length == 0 ? ExitStatus.WrongUsage : ExitStatus.Done;
}

return parsed.Errors.Count > 0 ? UsageErrors.Show(parsed, terminal) : await parsed.InvokeAsync();
