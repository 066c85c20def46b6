namespace ProtocolHandbook.Site.Charts.Layout;

internal sealed record Point(int X, int Y);

/// <summary>The space under a row, where lines run sideways. Each hub's line gets a track that no other overlaps.</summary>
internal sealed class Channel
{
    private const int TrackGap = 9;
    private const int Clearance = 7;
    private const int Lead = 12;

    private readonly Dictionary<Slot, Run> _runOf = [];
    private readonly int _row;
    private readonly int _tracks;

    public Channel(int row, IEnumerable<Hop> hops)
    {
        _row = row;
        foreach (var hop in hops)
        {
            var run = _runOf.GetValueOrDefault(hop.Hub) ?? (_runOf[hop.Hub] = new Run());
            (hop.From.Row == row ? run.Tops : run.Bottoms).Add(hop.From.X);
            (hop.To.Row == row ? run.Tops : run.Bottoms).Add(hop.To.X);
        }

        var waiting = _runOf.Values.Where(run => run.Left < run.Right).ToList();
        var placed = new List<Run>();
        while (waiting.Count > 0)
        {
            var free = waiting.FindAll(run => !waiting.Exists(other => other.MustBeAbove(run)));
            var next = free.MinBy(run => waiting.Sum(other => run.CrossingsIfAbove(other) - other.CrossingsIfAbove(run))) ?? Split(waiting);
            next.Track = placed.Where(next.Overlaps).Select(other => other.Track + 1).DefaultIfEmpty().Max();
            _tracks = Math.Max(_tracks, next.Track + 1);
            waiting.Remove(next);
            placed.Add(next);
        }
    }

    public int Top { get; set; }

    /// <summary>A channel over boxes also holds the arrowheads.</summary>
    public int Height => _runOf.Count == 0 ? 0 : (Grid.HoldsBoxes(_row) ? 0 : Outlines.ArrowLength) + (_tracks == 0 ? Lead - 2 : (2 * Lead) + ((_tracks - 1) * TrackGap));

    /// <summary>The corners of a hop, in order.</summary>
    public IEnumerable<Point> Corners(Hop hop)
    {
        var run = _runOf[hop.Hub];
        var start = hop.From.Row == _row ? run : run.Rest ?? run;
        var end = hop.To.Row == _row ? run : run.Rest ?? run;
        if (start == end)
        {
            return hop.From.X == hop.To.X ? [] : [On(start, hop.From.X), On(end, hop.To.X)];
        }

        var step = run.Bottoms.Min;
        return [On(start, hop.From.X), On(start, step), On(end, step), On(end, hop.To.X)];
    }

    private Point On(Run run, int x) => new(x, Top + Lead + (run.Track * TrackGap));

    /// <summary>Where two lines swap places, each must be above the other. One then steps down halfway, at a free X.</summary>
    private Run Split(List<Run> waiting)
    {
        var run = waiting.First(run => run.Rest is null && !run.IsRest && run.Tops.Count > 0 && run.Bottoms.Count > 0);
        var used = _runOf.Values.SelectMany(other => other.Tops.Concat(other.Bottoms).Concat(other.Rest?.Bottoms ?? [])).ToList();
        var step = (run.Left + run.Right) / 2;
        while (used.Exists(x => Math.Abs(x - step) < Clearance))
        {
            step++;
        }

        run.Rest = new Run { IsRest = true, Tops = [step], Bottoms = run.Bottoms };
        run.Bottoms = [step];
        waiting.Add(run.Rest);
        return run;
    }

    /// <summary>A sideways line, with the places where it meets the rows above and below.</summary>
    private sealed class Run
    {
        public SortedSet<int> Tops { get; init; } = [];

        public SortedSet<int> Bottoms { get; set; } = [];

        public Run? Rest { get; set; }

        public bool IsRest { get; init; }

        public int Track { get; set; }

        public int Left => Math.Min(Tops.Count > 0 ? Tops.Min : int.MaxValue, Bottoms.Count > 0 ? Bottoms.Min : int.MaxValue);

        public int Right => Math.Max(Tops.Max, Bottoms.Max);

        public bool Overlaps(Run other) => Left < other.Right + (2 * Clearance) && other.Left < Right + (2 * Clearance);

        /// <summary>Otherwise this line's way in would run along the other's way out.</summary>
        public bool MustBeAbove(Run other) =>
            other != this && other != Rest && other.Rest != this && Tops.Any(top => other.Bottoms.Any(bottom => Math.Abs(top - bottom) < Clearance));

        public int CrossingsIfAbove(Run other) => Overlaps(other) ? Bottoms.Count(other.Spans) + other.Tops.Count(Spans) : 0;

        private bool Spans(int x) => Left < x && x < Right;
    }
}
