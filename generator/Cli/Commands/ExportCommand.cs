using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal) => new("export", terminal.Words(new("未実装", "Not built yet"))) { Hidden = true };
}
