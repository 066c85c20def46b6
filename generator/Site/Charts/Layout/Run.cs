namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>A sideways line in a channel, with the Xs at which it meets the rows above and below.</summary>
internal sealed class Run(List<int> tops, List<int> bottoms)
{
    /// <summary>Lines nearer than this would be taken for one.</summary>
    public const int Clearance = 7;

    public List<int> Tops => tops;

    public List<int> Bottoms => bottoms;

    public int Left { get; } = tops.Concat(bottoms).Min();

    public int Right { get; } = tops.Concat(bottoms).Max();

    public int Track { get; set; }

    /// <summary>How many runs still waiting for a track must be above this one.</summary>
    public int Blockers { get; private set; }

    /// <summary>The crossings added by putting this run above all that still wait, less those saved.</summary>
    public int CostOfGoingFirst { get; private set; }

    public bool Overlaps(Run other) => Left < other.Right + (2 * Clearance) && other.Left < Right + (2 * Clearance);

    /// <summary>Takes account of another run joining those that wait (1), or leaving them (-1).</summary>
    public void Reckon(Run other, int change)
    {
        if (Overlaps(other))
        {
            // If that one's way in is where this one's way out is, they would run along each other unless it is above.
            Blockers += other.Tops.Exists(top => bottoms.Exists(bottom => Math.Abs(top - bottom) < Clearance)) ? change : 0;
            CostOfGoingFirst += change * (CrossingsIfAbove(other) - other.CrossingsIfAbove(this));
        }
    }

    private int CrossingsIfAbove(Run other) => other.Spanned(bottoms) + Spanned(other.Tops);

    private int Spanned(List<int> places) => places.Count(x => Left < x && x < Right);
}
