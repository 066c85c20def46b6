namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>The space under a row, where lines run sideways. Each hub's line gets a track that no other overlaps.</summary>
internal sealed class Channel
{
    private const int TrackGap = 9;
    private const int Lead = 12;

    /// <summary>A hub's run as the row above meets it, and as the row below does. They differ only after a split.</summary>
    private readonly Dictionary<Slot, Run> _upper = [];
    private readonly Dictionary<Slot, Run> _lower = [];
    private readonly List<Run> _waiting = [];
    private readonly List<Run> _placed = [];
    private readonly int _row;

    public Channel(int row, IEnumerable<Hop> hops)
    {
        _row = row;
        foreach (var sharing in hops.GroupBy(hop => hop.Hub))
        {
            var ends = sharing.Select(hop => hop.From).Concat(sharing.Select(hop => hop.To)).Distinct().ToList();
            var run = new Run([.. ends.Where(end => end.Row == row).Select(end => end.X)], [.. ends.Where(end => end.Row != row).Select(end => end.X)]);
            _upper[sharing.Key] = _lower[sharing.Key] = run;
            if (run.Left < run.Right)
            {
                Enter(run);
            }
        }

        while (_waiting.Count > 0)
        {
            if (_waiting.Where(run => run.Blockers == 0).MinBy(run => run.CostOfGoingFirst) is { } next)
            {
                Leave(next);
                Place(next);
            }
            else
            {
                Split();
            }
        }

        var tracks = _placed.Count == 0 ? Lead - 2 : (2 * Lead) + (_placed.Max(run => run.Track) * TrackGap);
        Height = _upper.Count == 0 ? 0 : tracks + (Grid.HoldsBoxes(row) ? 0 : Outlines.ArrowLength);
    }

    public int Top { get; set; }

    public int Height { get; }

    /// <summary>The corners of a hop, in order.</summary>
    public IEnumerable<Point> Corners(Hop hop)
    {
        var start = (hop.From.Row == _row ? _upper : _lower)[hop.Hub];
        var end = (hop.To.Row == _row ? _upper : _lower)[hop.Hub];
        if (start == end)
        {
            return hop.From.X == hop.To.X ? [] : [On(start, hop.From.X), On(end, hop.To.X)];
        }

        var step = _upper[hop.Hub].Bottoms[0];
        return [On(start, hop.From.X), On(start, step), On(end, step), On(end, hop.To.X)];
    }

    private Point On(Run run, int x) => new(x, Top + Lead + (run.Track * TrackGap));

    private void Enter(Run run)
    {
        foreach (var other in _waiting)
        {
            run.Reckon(other, 1);
            other.Reckon(run, 1);
        }

        _waiting.Add(run);
    }

    private void Leave(Run run)
    {
        _waiting.Remove(run);
        _waiting.ForEach(other => other.Reckon(run, -1));
    }

    private void Place(Run run)
    {
        foreach (var above in _placed.Where(run.Overlaps))
        {
            run.Track = Math.Max(run.Track, above.Track + 1);
        }

        _placed.Add(run);
    }

    /// <summary>Where two lines swap places, each must be above the other. One then steps down halfway, at a free X.</summary>
    private void Split()
    {
        var (hub, run) = _upper.First(each => each.Value is { Blockers: > 0, Tops.Count: > 0 });
        var used = _upper.Values.Concat(_lower.Values).SelectMany(other => other.Tops.Concat(other.Bottoms)).ToList();
        var step = (run.Left + run.Right) / 2;
        while (used.Exists(x => Math.Abs(x - step) < Run.Clearance))
        {
            step++;
        }

        Leave(run);
        Place(_upper[hub] = new Run(run.Tops, [step]));
        Enter(_lower[hub] = new Run([step], run.Bottoms));
    }
}
