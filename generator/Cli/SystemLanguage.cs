using System.Runtime.InteropServices;

namespace ProtocolHandbook.Cli;

/// <summary>Asks the system directly: with invariant globalization, CultureInfo does not know the user's language.</summary>
internal static class SystemLanguage
{
    private const int PrimaryLanguageMask = 0x3ff;
    private const int Japanese = 0x11;

    private static readonly string[] Variables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    public static string Code()
    {
        if (Variables.Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => !string.IsNullOrEmpty(value)) is { } set)
        {
            return set;
        }

        return OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & PrimaryLanguageMask) == Japanese ? "ja" : "en";
    }

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();
}
