using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal) => new("diff", terminal.Words(new("未実装", "Not built yet"))) { Hidden = true };
}
