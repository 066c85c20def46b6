namespace ProtocolHandbook.Protocols.Questions.NextQuestion;

/// <summary>Chooses three wrong moves that are tempting, and whose length and tone do not give the right one away.</summary>
internal static class WrongChoices
{
    private const int Needed = 3;
    private const int FromThisCall = 8;
    private const int ForeignEachSide = 4;

    public static IReadOnlyList<Candidate>? For(string itemId, Position position, Move right, Handbook handbook, bool isOpening)
    {
        var own = handbook.ProtocolsOf(position.Protocol.Authority);
        var candidates = Mistakes(position).Concat(Moves(position, own)).ToList();
        if (candidates.Count(candidate => Tone(candidate.Kind) == Tone(right.Kind)) == 0 || candidates.Count < Needed)
        {
            // A department's first protocol has no others beside it. Questions about other complaints are safe to borrow.
            candidates.AddRange(Moves(position, handbook.Protocols.Except(own).OfType<Form>()).Where(candidate => candidate.Kind == MoveKind.Ask && own.Count() < Needed));
        }

        // First words may already answer a flow's first questions, so its later steps cannot be called early.
        candidates.RemoveAll(candidate => isOpening && candidate.Verdict == Verdict.TooEarly && candidate.Source is Step);

        var shortlist = Shortlist(itemId, candidates, position, right);
        var wantedRank = Dice.Below(Needed + 1, itemId, "rank");
        return Triples(shortlist).MinBy(triple => Cost(itemId, triple, right, wantedRank));
    }

    private static IEnumerable<Candidate> Mistakes(Position position) => position.Rules.SelectMany(note => note.Mistakes.Select((words, index) =>
        new Candidate($"{position.Protocol.Key}#{note.Id}/{index}", words, KindOf(words), Verdict.Forbidden, position.Protocol, note)));

    private static MoveKind KindOf(Text mistake) => mistake.Ja.TrimEnd('。', '？', '?').EndsWith('か') ? MoveKind.Ask : MoveKind.Say;

    private static IEnumerable<Candidate> Moves(Position position, IEnumerable<Protocol> protocols) =>
        from protocol in protocols
        where protocol.Setting == position.Protocol.Setting
        from move in protocol.Moves
        let verdict = position.Judge(protocol, move)
        where verdict is not (Verdict.Expected or Verdict.Acceptable)
        where verdict != Verdict.Foreign || move.Kind is MoveKind.Ask or MoveKind.Say
        select new Candidate($"{protocol.Key}#{move.Id}", move.Text, move.Kind, verdict, protocol, move);

    private static List<Candidate> Shortlist(string itemId, List<Candidate> candidates, Position position, Move right)
    {
        var acceptable = position.Fits
            .SelectMany(protocol => protocol.Moves.Where(move => position.Judge(protocol, move) is Verdict.Expected or Verdict.Acceptable))
            .ToList();
        var shuffled = candidates.OrderBy(candidate => Tone(candidate.Kind) != Tone(right.Kind)).ThenBy(candidate => Dice.Roll(itemId, candidate.Id)).ToList();
        var near = shuffled.Where(candidate => candidate.Verdict == Verdict.Forbidden || candidate.Source is Step && candidate.Verdict != Verdict.Foreign).ToList();
        var far = shuffled.Except(near).ToList();
        return
        [
            .. near.Where(IsSafe).Take(FromThisCall),
            .. far.Where(candidate => Excess(candidate, right) < 0).Where(IsSafe).Take(ForeignEachSide),
            .. far.Where(candidate => Excess(candidate, right) >= 0).Where(IsSafe).Take(ForeignEachSide),
        ];

        // A mistake is meant to resemble the right words. Any other line that resembles an acceptable one could be defended.
        bool IsSafe(Candidate candidate) =>
            candidate.Verdict == Verdict.Forbidden || !acceptable.Any(move => Likeness.Alike(move.Text, candidate.Text));
    }

    private static IEnumerable<Candidate[]> Triples(List<Candidate> shortlist) =>
        from first in Enumerable.Range(0, shortlist.Count)
        from second in Enumerable.Range(first + 1, shortlist.Count - first - 1)
        where shortlist[first].Text.Ja != shortlist[second].Text.Ja
        from third in shortlist.Skip(second + 1)
        where third.Text.Ja != shortlist[first].Text.Ja && third.Text.Ja != shortlist[second].Text.Ja
        select new[] { shortlist[first], shortlist[second], third };

    private static double Cost(string itemId, Candidate[] triple, Move right, int wantedRank)
    {
        var cost = 0.0;
        foreach (var language in (ReadOnlySpan<Language>)[Language.Ja, Language.En])
        {
            var length = right.Text.In(language).Length;
            var rank = 0.0;
            foreach (var candidate in triple)
            {
                var other = candidate.Text.In(language).Length;
                rank += (Math.Sign(length - other) + 1) / 2.0;
                cost += Math.Abs(Math.Log((other + 1.0) / (length + 1.0)));
            }

            cost += 3 * Math.Abs(rank - wantedRank);
        }

        foreach (var candidate in triple)
        {
            cost += (Tone(candidate.Kind) == Tone(right.Kind) ? 0 : 2) + (candidate.Verdict == Verdict.Foreign ? 2 : 0);
            cost += Dice.Below(100, itemId, candidate.Id) / 100.0;
        }

        return cost + (2 * (Needed - triple.DistinctBy(candidate => candidate.Source.Id).Count()));
    }

    private static int Excess(Candidate candidate, Move right) => candidate.Text.Ja.Length - right.Text.Ja.Length;

    private static MoveKind Tone(MoveKind kind) => kind == MoveKind.End ? MoveKind.Do : kind;
}
