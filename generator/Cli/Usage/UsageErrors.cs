using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Cli.Usage;

/// <summary>Says what is wrong with a command line. System.CommandLine gives only English sentences, so they are matched and reworded.</summary>
internal static class UsageErrors
{
    public static readonly Text Unrecognized = new("「{0}」は使えません。", "Unrecognized argument '{0}'.");

    private static readonly Text NoCommand = new("コマンドを指定してください。", "Name a command.");

    /// <summary>A hyphen, and what an IME or a word processor makes of one.</summary>
    private static readonly char[] Dashes = ['-', 'ー', 'ｰ', '－', '−', '‐', '–', '—'];

    private static readonly (string Pattern, Text Words)[] Known =
    [
        ("^Required command was not provided", NoCommand),
        ("^Unrecognized command or argument '(.*)'", Unrecognized),
        ("^Option '(.*)' is required", new("{0} を指定してください。", "{0} is required.")),
        ("^Required argument missing for option: '(.*)'", new("{0} の後ろに値を書いてください。", "{0} needs a value.")),
        ("^Required argument missing for command: '(.*)'", new("{0} の引数が足りません。", "{0} needs another argument.")),
        ("^Option '(.*)' expects a single argument", new("{0} に指定できる値は1つです。", "{0} takes one value.")),
        ("^Argument '(.*)' not recognized. Must be one of:(.*)", new("「{0}」は使えません。次から選んでください: {1}", "'{0}' cannot be used. Choose from: {1}")),
        ("^Cannot parse argument '(.*)' for (?:option|command) '(.*?)' as", new("「{0}」は {1} の値として使えません。", "'{0}' cannot be used for {1}.")),
        ("^(.*) option cannot be combined", new("{0} は単独で指定してください。", "Give {0} alone.")),
    ];

    public static int Show(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var complaints = parsed.Errors.Select(error => Reworded(error.Message)).Distinct().ToList();
        foreach (var words in complaints.Where(words => complaints.Count == 1 || words != NoCommand))
        {
            terminal.Complain(words);
        }

        if (Meant(parsed) is { } meant)
        {
            terminal.Complain(new Text("「{0}」の誤りではありませんか。", "Did you mean '{0}'?").With(meant));
        }

        if (IsTypedWide(parsed))
        {
            terminal.Complain(new("日本語入力を切って、半角で入力してください。", "Turn Japanese input off, and type in half-width letters."));
        }

        terminal.Complain(Help.Synopsis(command));
        if (command is not RootCommand)
        {
            terminal.Complain(Examples.Of(command.Name));
        }

        terminal.Complain(new Text("詳しくは: handbook {0}--help", "For more: handbook {0}--help").With(command is RootCommand ? "" : command.Name + " "));
        return ExitStatus.WrongUsage;
    }

    public static bool LooksLikeOption(string word) => word is [var first, ..] && Dashes.Contains(first);

    /// <summary>A message that matches nothing came from one of our own validators, and is in the right language already.</summary>
    private static Text Reworded(string message)
    {
        foreach (var (pattern, words) in Known)
        {
            if (Regex.Match(message, pattern, RegexOptions.Singleline) is { Success: true } match)
            {
                return words.With([.. match.Groups.Values.Skip(1).Select(group => Regex.Replace(group.Value, @"\s*\n\s*", " ").Trim())]);
            }
        }

        return Text.Both(message);
    }

    private static bool IsTypedWide(ParseResult parsed) =>
        parsed.Tokens.Any(token => LooksLikeOption(token.Value) && token.Value[0] != '-')
        || parsed.UnmatchedTokens.Any(word => TextDecoding.Narrow(word) != word);

    private static string? Meant(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is RootCommand)
        {
            return parsed.UnmatchedTokens is [var typed, ..] ? Nearest.To(TextDecoding.Narrow(typed), command.Subcommands.Select(each => each.Name)) : null;
        }

        var stray = parsed.Tokens.FirstOrDefault(token => token.Type == TokenType.Argument && LooksLikeOption(token.Value));
        string[] options = [.. command.Options.Select(option => option.Name), "--lang", "--help"];
        return stray is null ? null : Nearest.To("--" + TextDecoding.Narrow(stray.Value).TrimStart(Dashes), options);
    }
}
