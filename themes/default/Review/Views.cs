using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Theme.Review;

public sealed record DeskView(IReadOnlyList<Dossier> Dossiers, IReadOnlyList<Comparison> Comparisons);

public sealed record ChartedDossier(Dossier Dossier, Chart Chart);

public sealed record PacketView(Authority Authority, IReadOnlyList<ChartedDossier> Sheets);

public sealed record CompareView(Comparison Comparison, IReadOnlyList<Dossier> Dossiers);
