namespace ProtocolHandbook.Site.Charts.Layout;

internal enum Straightening
{
    /// <summary>The longest way on runs straight down, and other branches leave it sideways.</summary>
    MainPath,

    /// <summary>A box stands between its branches.</summary>
    Balanced,

    /// <summary>As balanced, but lines that pass by may bend round wide rows.</summary>
    Tight,
}

/// <summary>Slots of successive rows that stand on one vertical line.</summary>
internal sealed class Column
{
    public List<Slot> Slots { get; } = [];

    /// <summary>Gives every slot a column. Columns never cross, so they can be put in order from left to right.</summary>
    public static Dictionary<Slot, Column> Gather(List<List<Slot>> rows, Straightening straightening)
    {
        var columns = new Dictionary<Slot, Column>();
        foreach (var row in rows)
        {
            var straight = StraightLinks(row, straightening);
            foreach (var slot in row)
            {
                var column = straight.TryGetValue(slot, out var upper) ? columns[upper] : new Column();
                column.Slots.Add(slot);
                columns[slot] = column;
            }
        }

        return columns;
    }

    /// <summary>For slots of this row, the slot that each stands under.</summary>
    private static Dictionary<Slot, Slot> StraightLinks(List<Slot> row, Straightening straightening)
    {
        var links = new List<Pair>();
        foreach (var lower in row)
        {
            links.AddRange(lower.Above.Select(upper => new Pair(upper, lower, Priority(upper, lower, straightening))));
        }

        var taken = new List<Pair>();
        foreach (var link in links.Where(link => link.Priority > 0).OrderByDescending(link => link.Priority))
        {
            if (taken.TrueForAll(other => (link.Upper.Order - other.Upper.Order) * (link.Lower.Order - other.Lower.Order) > 0))
            {
                taken.Add(link);
            }
        }

        return taken.ToDictionary(link => link.Lower, link => link.Upper);
    }

    private static int Priority(Slot upper, Slot lower, Straightening straightening)
    {
        const int Single = 10_000;
        if (upper.IsTrunk && lower.IsTrunk)
        {
            return straightening == Straightening.Tight && Grid.HoldsBoxes(lower.Row) ? 0 : 2 * Single;
        }

        if (upper.Below.Count == 1 && lower.Above.Count == 1)
        {
            return straightening == Straightening.Tight && upper.Width > 0 && !Grid.HoldsBoxes(upper.Row) ? 0 : Single + lower.Weight;
        }

        return straightening == Straightening.MainPath && !lower.IsTrunk ? 1 + lower.Weight + upper.Weight : 0;
    }

    private sealed record Pair(Slot Upper, Slot Lower, int Priority);
}
