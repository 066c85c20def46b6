using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class ImportCommand
{
    public static Command Create(Terminal terminal) => new("import", terminal.Words(new("未実装", "Not built yet"))) { Hidden = true };
}
