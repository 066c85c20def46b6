using System.CommandLine;

namespace ProtocolHandbook.Cli.Usage;

/// <summary>The help pages. System.CommandLine's own are only half translated, and need a culture to be so.</summary>
internal static class Help
{
    public static void Show(Command command, Terminal terminal)
    {
        var inherited = command.Parents.OfType<Command>().SelectMany(parent => parent.Options).Where(option => option.Recursive);
        terminal.Say(Text.Both($"{command.Description}\n"));
        terminal.Say(Synopsis(command));
        Table(new("コマンド", "Commands"), command.Subcommands, each => each.Name, terminal);
        Table(new("引数", "Arguments"), command.Arguments, each => each.Name, terminal);
        Table(new("オプション", "Options"), command.Options.Concat(inherited), Spelling, terminal);
        var start = new Text("はじめてのときは: handbook init my-handbook", "To start: handbook init my-handbook");
        terminal.Say(Text.Both("\n{0}").With(command is RootCommand ? start : Examples.Of(command.Name)));
    }

    /// <summary>One line, such as "Usage: handbook check [DIR] [--strict]".</summary>
    public static Text Synopsis(Command command)
    {
        var arguments = command.Arguments.Select(argument => argument.HasDefaultValue ? $"[{argument.Name}]" : argument.Name);
        var options = command.Options.Where(option => !option.Hidden).Select(option => option.Required ? Spelling(option) : $"[{Spelling(option)}]");
        var words = command is RootCommand
            ? new Text("コマンド [--help]", "COMMAND [--help]")
            : Text.Both(string.Join(' ', [command.Name, .. arguments, .. options]));
        return new Text("使い方: handbook {0}", "Usage: handbook {0}").With(words);
    }

    private static string Spelling(Option option)
    {
        if (option.ValueType == typeof(bool) || option.Arity.MaximumNumberOfValues == 0)
        {
            return option.Name;
        }

        var choices = string.Join('|', option.GetCompletions(System.CommandLine.Completions.CompletionContext.Empty).Select(choice => choice.Label));
        return $"{option.Name} {option.HelpName ?? (choices == "" ? option.Name.TrimStart('-').ToUpperInvariant() : choices)}";
    }

    private static void Table<T>(Text heading, IEnumerable<T> symbols, Func<T, string> spell, Terminal terminal)
        where T : Symbol
    {
        var rows = symbols.Where(symbol => !symbol.Hidden).Select(symbol => (Name: spell(symbol), Words: Describe(symbol))).ToList();
        if (rows.Count > 0)
        {
            terminal.Say(Text.Both("\n{0}:").With(heading));
        }

        foreach (var (name, words) in rows)
        {
            terminal.Say(Text.Both("  {0}  {1}").With(name.PadRight(rows.Max(row => row.Name.Length)), words));
        }
    }

    private static Text Describe(Symbol symbol) => symbol switch
    {
        System.CommandLine.Help.HelpOption => new("この説明を表示します", "Show this help"),
        VersionOption => new("バージョンを表示します", "Show the version"),
        Argument { HasDefaultValue: true } argument => WithDefault(symbol, argument.GetDefaultValue()),
        Option { HasDefaultValue: true } option when option.ValueType != typeof(bool) => WithDefault(symbol, option.GetDefaultValue()),
        _ => Text.Both(symbol.Description ?? ""),
    };

    private static Text WithDefault(Symbol symbol, object? value)
    {
        var pattern = value is "."
            ? new Text("{0}（省略時は今いるフォルダー）", "{0} (default: the current folder)")
            : new Text("{0}。省略時は {1}", "{0}. Default: {1}");
        return pattern.With(symbol.Description ?? "", value ?? "");
    }
}
