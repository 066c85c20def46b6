using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Theme.Review;

/// <summary>A page that is not a protocol's, and has queries for the committee.</summary>
public sealed record QueriedPage(Text Kind, Text Title, string Address, int Queries);

public sealed record DeskView(IReadOnlyList<Dossier> Dossiers, IReadOnlyList<QueriedPage> Elsewhere, IReadOnlyList<Comparison> Comparisons);

public sealed record ChartedDossier(Dossier Dossier, Chart Chart);

public sealed record PacketView(Authority Authority, IReadOnlyList<ChartedDossier> Sheets);

public sealed record CompareView(Comparison Comparison, IReadOnlyList<Dossier> Dossiers);
