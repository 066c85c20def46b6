namespace ProtocolHandbook.Protocols.Questions.NextQuestion;

/// <summary>Words that are provably wrong at some point of a call. The source is a move, or the note that a mistake breaks.</summary>
internal sealed record Candidate(string Id, Text Text, MoveKind Kind, Verdict Verdict, Protocol Owner, Element Source);
