using System.CommandLine;
using ProtocolHandbook.Cli.Usage;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Cli.Commands;

internal static class SharedArguments
{
    private const string FolderName = "DIR";

    public static Argument<string> Folder(Terminal terminal)
    {
        var folder = new Argument<string>(FolderName)
        {
            Description = terminal.Words(new("ハンドブックのフォルダー", "The handbook's folder")),
            DefaultValueFactory = _ => ".",
        };

        // Otherwise a mistyped option would be taken for the folder.
        folder.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && (token.Value == "" || UsageErrors.LooksLikeOption(token.Value)))
            {
                result.AddError(terminal.Words(UsageErrors.Unrecognized.With(token.Value)));
            }
        });
        return folder;
    }

    /// <summary>The handbooks' folders that a command line names: DIR, or OLD_DIR and NEW_DIR.</summary>
    public static IEnumerable<string> FoldersIn(ParseResult parsed) => parsed.CommandResult.Command.Arguments
        .OfType<Argument<string>>()
        .Where(argument => argument.Name.EndsWith(FolderName, StringComparison.Ordinal))
        .Select(parsed.GetRequiredValue);

    /// <summary>A required --out. Its extension is checked, so that a slip cannot replace another kind of file.</summary>
    public static Option<string> OutputFile(Terminal terminal, string extension, Text description)
    {
        var output = new Option<string>("--out") { Required = true, HelpName = $"FILE{extension}", Description = terminal.Words(description) };
        output.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !token.Value.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            {
                var complaint = new Text("--out には、{0} で終わる名前を指定してください。", "--out needs a name that ends in {0}.");
                result.AddError(terminal.Words(complaint.With(extension)));
            }
        });
        return output;
    }

    public static string AuthorityId(string typed) => TextDecoding.Narrow(typed).Trim().ToLowerInvariant();
}
