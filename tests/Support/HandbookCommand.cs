using System.Diagnostics;
using System.Text;

namespace ProtocolHandbook.Tests.Support;

public sealed record CommandResult(int Status, string Output, string Errors)
{
    public string All => Output + Errors;

    public CommandResult Succeeded()
    {
        Assert.True(Status == 0, $"Exit status {Status}\n{All}");
        return this;
    }
}

/// <summary>Runs the real command in a process of its own, with English messages unless told otherwise.</summary>
public static class HandbookCommand
{
    public static Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "handbook.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "C" },
        };
        return Process.Start(start)!;
    }

    public static CommandResult Run(params string[] arguments)
    {
        using var process = Start(arguments);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new CommandResult(process.ExitCode, output, errors.Result);
    }
}
