namespace ProtocolHandbook.Site.Writing;

/// <summary>PH72x: the site cannot be packed.</summary>
internal static class ZipFaults
{
    public static readonly Fault NotOurZip = Fault.Error(
        "PH721",
        new("このファイルは handbook が作ったものではないため、上書きしていません。", "handbook did not make this file, so it was not replaced."),
        new("このファイルの名前を変えるか、別の場所へ移してください。", "Rename it, or move it elsewhere."));
}
