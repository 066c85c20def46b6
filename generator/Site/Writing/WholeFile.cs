using ProtocolHandbook.Protocols.Files;

namespace ProtocolHandbook.Site.Writing;

public static class WholeFile
{
    /// <summary>False, with a fault, if the disk refuses. What was there is then unchanged.</summary>
    public static bool TryWrite(string path, byte[] bytes, Report report) =>
        Disk.Try(path, SiteFaults.CannotWrite, report, () => Disk.Replace(path, bytes)) is not null;
}
