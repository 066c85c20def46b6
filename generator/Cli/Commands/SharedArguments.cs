using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class SharedArguments
{
    public static Argument<string> Folder(Terminal terminal)
    {
        var folder = new Argument<string>("DIR")
        {
            Description = terminal.Words(new("ハンドブックのフォルダー", "The handbook's folder")),
            DefaultValueFactory = _ => ".",
        };

        // Otherwise a mistyped option would be taken for the folder.
        folder.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', ..] } token])
            {
                result.AddError(terminal.Words(new Text("「{0}」は使えません。", "Unrecognized argument '{0}'.").With(token.Value)));
            }
        });
        return folder;
    }
}
