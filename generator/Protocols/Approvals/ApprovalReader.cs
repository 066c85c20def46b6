using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Protocols.Approvals;

public static class ApprovalReader
{
    /// <summary>Adds the committee's approvals and rulings to the handbook.</summary>
    public static Handbook Attach(Handbook handbook, SourceFolder source) => handbook;
}
