namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>Orders each row so that few lines cross, keeping the author's order of answers where that costs nothing.</summary>
internal static class Ordering
{
    private const int Sweeps = 3;
    private const int MostAttempts = 24;

    /// <summary>Bounds the work on a huge chart: attempts times slots stays under this.</summary>
    private const int Effort = 6000;

    public static void Untangle(List<List<Slot>> rows)
    {
        var best = rows.ConvertAll(row => row.ToList());
        var fewest = int.MaxValue;
        var random = new Random(1);
        var attempts = Math.Clamp(Effort / rows.Sum(row => row.Count), 1, MostAttempts);
        for (var attempt = 0; attempt < attempts && fewest > 0; attempt++)
        {
            foreach (var row in rows)
            {
                Sort(row, _ => attempt == 0 ? 0 : random.NextDouble());
            }

            for (var sweep = 0; sweep < 2 * Sweeps && fewest > 0; sweep++)
            {
                Sweep(rows, downwards: sweep % 2 == 0);
                var crossings = rows.Sum(CrossingsUnder);
                if (crossings < fewest)
                {
                    fewest = crossings;
                    best = rows.ConvertAll(row => row.ToList());
                }
            }
        }

        for (var index = 0; index < rows.Count; index++)
        {
            rows[index] = best[index];
            Sort(rows[index], _ => 0);
        }
    }

    private static void Sweep(List<List<Slot>> rows, bool downwards)
    {
        foreach (var row in downwards ? rows : Enumerable.Reverse(rows))
        {
            // A slot with no neighbour on that side stays next to the one before it.
            var last = -1.0;
            Sort(row, slot => last = Middle(downwards ? slot.Above : slot.Below, last));
        }
    }

    private static double Middle(List<Slot> neighbours, double otherwise)
    {
        var sum = 0.0;
        foreach (var neighbour in neighbours)
        {
            sum += neighbour.Order;
        }

        return neighbours.Count == 0 ? otherwise : sum / neighbours.Count;
    }

    /// <summary>An insertion sort: stable, and quick on rows that are short or nearly in order.</summary>
    private static void Sort(List<Slot> row, Func<Slot, double> keyOf)
    {
        var keys = new double[row.Count];
        for (var index = 0; index < row.Count; index++)
        {
            var slot = row[index];
            var key = keyOf(slot);
            var place = index;
            for (; place > 0 && keys[place - 1] > key; place--)
            {
                keys[place] = keys[place - 1];
                row[place] = row[place - 1];
                row[place].Order = place;
            }

            keys[place] = key;
            row[place] = slot;
            slot.Order = place;
        }
    }

    private static int CrossingsUnder(List<Slot> row)
    {
        var crossings = 0;
        var ends = new List<int>();
        foreach (var slot in row)
        {
            foreach (var below in slot.Below)
            {
                for (var index = ends.Count - 1; index >= 0 && ends[index] > below.Order; index--)
                {
                    crossings++;
                }
            }

            foreach (var below in slot.Below)
            {
                var place = ends.BinarySearch(below.Order);
                ends.Insert(place < 0 ? ~place : place, below.Order);
            }
        }

        return crossings;
    }
}
