using ProtocolHandbook.Protocols.Records;

namespace ProtocolHandbook.Theme.Records;

internal static class Omissions
{
    /// <summary>The value of data-left-out-of: the ids of the prints that omit the field, or null for no attribute.</summary>
    public static string? Of(RecordField field) =>
        field.LeftOutOf.Count == 0 ? null : string.Join(' ', field.LeftOutOf.Select(print => print.Id));
}
