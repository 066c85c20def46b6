namespace ProtocolHandbook.Site;

/// <summary>How init and import try a handbook out before they write it.</summary>
public static class Trial
{
    /// <summary>Every check of a build but for approval, which can only come afterwards.</summary>
    public static void Build(string root, Report report)
    {
        if (Pipeline.Compile(root, new BuildOptions(), report) is { } compiled)
        {
            Pipeline.Finish(compiled, report);
        }
    }
}
