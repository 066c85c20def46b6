using System.CommandLine;
using ProtocolHandbook.Cli;
using ProtocolHandbook.Cli.Commands;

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

var parsed = root.Parse(args);
var status = await parsed.InvokeAsync();
return parsed.Errors.Count > 0 ? ExitStatus.WrongUsage : status;
