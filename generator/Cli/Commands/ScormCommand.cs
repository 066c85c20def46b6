using System.CommandLine;

namespace ProtocolHandbook.Cli.Commands;

internal static class ScormCommand
{
    public static Command Create(Terminal terminal) => new("scorm", terminal.Words(new("未実装", "Not built yet"))) { Hidden = true };
}
