namespace ProtocolHandbook.Site.Revisions;

public static class WholeFile
{
    /// <summary>Writes beside the file and then swaps, so a full disk or a crash leaves what was there.</summary>
    public static bool TryWrite(string path, byte[] bytes, Report report)
    {
        var full = Path.GetFullPath(path);
        var fresh = Path.Combine(Path.GetDirectoryName(full)!, $".{Path.GetRandomFileName()}");
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(full)!);
            try
            {
                File.WriteAllBytes(fresh, bytes);
                File.Move(fresh, full, overwrite: true);
            }
            finally
            {
                File.Delete(fresh);
            }

            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            report.Add(SiteFaults.CannotWrite, new Location(path), error.Message);
            return false;
        }
    }
}
