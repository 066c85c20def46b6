using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Theme.Revisions;

/// <summary>A chart is null where that edition lacks the protocol.</summary>
public sealed record ChartPair(Chart? New, Chart? Old);

/// <summary><see cref="Charts"/> is by protocol key. <see cref="Styles"/> is CSS, since the file stands alone.</summary>
public sealed record PaperView(RevisionPaper Paper, IReadOnlyDictionary<string, ChartPair> Charts, string Styles);
