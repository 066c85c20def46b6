using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class ApproveCommand
{
    public static Command Create(Terminal terminal) => new("approve", terminal.Words(new("未実装", "Not built yet"))) { Hidden = true };
}
