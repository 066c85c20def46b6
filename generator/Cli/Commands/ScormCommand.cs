using System.CommandLine;
using ProtocolHandbook.Site.Scorm;

namespace ProtocolHandbook.Cli.Commands;

internal static class ScormCommand
{
    public static Command Create(Terminal terminal)
    {
        var module = new Argument<string>("MODULE")
        {
            Description = terminal.Words(new("content/modules にあるファイルの名前（.yaml を除く）", "The name of a file in content/modules, without .yaml")),
        };
        var folder = SharedArguments.Folder(terminal);
        var output = SharedArguments.OutputFile(terminal, ".zip", new("書き出すパッケージ", "The package to write"));
        var about = new Text("モジュールを、学習管理システム（LMS）用の SCORM 1.2 パッケージにします。", "Pack a module as SCORM 1.2, for a learning management system");
        var command = new Command("scorm", terminal.Words(about)) { module, folder, output };

        command.SetAction(parsed =>
        {
            var report = new Report();
            var file = parsed.GetRequiredValue(output);
            var package = ScormPackage.Build(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(module), report);
            package?.Write(file, report);

            var status = terminal.Show(report);
            if (package is not null && status == ExitStatus.Done)
            {
                var done = new Text(
                    "「{0}」を {1} に書き出しました。展開せずに、SCORM 1.2 の教材として LMS に登録してください。",
                    "Packed \"{0}\" as {1}. Upload it to your LMS as SCORM 1.2, without unpacking it.");
                terminal.Say(done.With(package.Module.Title, file));
            }

            return status;
        });
        return command;
    }
}
