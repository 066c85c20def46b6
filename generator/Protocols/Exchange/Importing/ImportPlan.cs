namespace ProtocolHandbook.Protocols.Exchange.Importing;

/// <summary>What an import would do. Nothing has been written yet.</summary>
public sealed record ImportPlan(IReadOnlyList<FileChange> Changes, int Unchanged);

/// <summary>A file to add or replace. <see cref="Path"/> is relative to the handbook's root.</summary>
public sealed record FileChange(string Path, string Title, bool IsNew, WrittenYaml Yaml, IReadOnlyList<RowChange> Rows);

/// <summary>A row that a replaced file gains or loses, in the sheet's own words.</summary>
public sealed record RowChange(bool IsAdded, string Row);
