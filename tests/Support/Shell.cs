using System.Diagnostics;
using System.Text;

namespace ProtocolHandbook.Tests.Support;

/// <summary>Runs programs from a folder, as someone at a command prompt would.</summary>
public sealed class Shell(string folder)
{
    public Dictionary<string, string> Variables { get; } = new() { ["LC_ALL"] = "C" };

    public CommandResult Handbook(params string[] arguments) => Run("dotnet", [Path.Combine(AppContext.BaseDirectory, "handbook.dll"), .. arguments]);

    public CommandResult Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new CommandResult(process.ExitCode, output, errors.Result);
    }
}
