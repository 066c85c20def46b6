using ProtocolHandbook.Protocols.Reuse;
using ProtocolHandbook.Site.Charts;

namespace ProtocolHandbook.Site;

/// <summary>What one build leaves for the next in the same process: read files, laid-out charts and the engine's answers.</summary>
public sealed class EarlierWork
{
    internal FileMemo Files { get; } = new();

    internal ChartStore Charts { get; } = new();

    internal Memo<string, string> EngineAnswers { get; } = new();

    /// <summary>Call it after a whole build, which has asked for all that is still wanted.</summary>
    public void ForgetUnused()
    {
        Files.ForgetUnused();
        Charts.ForgetUnused();
        EngineAnswers.ForgetUnused();
    }
}
