using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Tests.Support;

/// <summary>The checkout that the tests run in.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    private static Lazy<Handbook> ShippedHandbook { get; } = new(() => HandbookReader.Read(Root, new Report()));

    public static Handbook Shipped => ShippedHandbook.Value;

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "ProtocolHandbook.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
