using ProtocolHandbook.Protocols.Data;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Theme.Reading;

/// <summary><see cref="Items"/> counts the questions that the bank has on this protocol.</summary>
public sealed record ProtocolView(Protocol Protocol, ProtocolData Data, Chart Chart, int Items);

public sealed record GuideView(Guide Guide, GuideHtml Html);
