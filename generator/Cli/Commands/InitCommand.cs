using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal) => new("init", terminal.Words(new("未実装", "Not built yet"))) { Hidden = true };
}
