namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>Sets each slot's X: as narrow as the columns allow, and then with lines as short as that leaves room for.</summary>
internal sealed class Placement
{
    private const int Gap = 14;
    private const int Rounds = 4;

    private readonly List<List<Slot>> _rows;
    private readonly List<Column> _leftToRight = [];

    public Placement(List<List<Slot>> rows, Straightening straightening)
    {
        _rows = rows;
        var columns = Column.Gather(rows, straightening);
        var placed = columns.Values.Distinct().ToDictionary(column => column, _ => 0);
        var ready = new Queue<Slot>(rows.Where(row => row.Count > 0).Select(row => row[0]));
        while (ready.TryDequeue(out var slot))
        {
            var column = columns[slot];
            if (++placed[column] == column.Slots.Count)
            {
                _leftToRight.Add(column);
                column.Slots.Select(member => Beside(member, 1)).OfType<Slot>().ToList().ForEach(ready.Enqueue);
            }
        }
    }

    /// <summary>Returns the width taken.</summary>
    public int Apply()
    {
        var width = 0;
        foreach (var column in _leftToRight)
        {
            Move(column, Leftmost(column));
            width = Math.Max(width, column.Slots.Max(slot => slot.X + (slot.Width / 2)));
        }

        // Halfway between packed left and packed right is as valid as either, and is centred.
        var packedLeft = _leftToRight.ConvertAll(column => column.Slots[0].X);
        for (var index = _leftToRight.Count - 1; index >= 0; index--)
        {
            Move(_leftToRight[index], Rightmost(_leftToRight[index], width));
        }

        for (var index = 0; index < _leftToRight.Count; index++)
        {
            Move(_leftToRight[index], (packedLeft[index] + _leftToRight[index].Slots[0].X) / 2);
        }

        for (var round = 0; round < Rounds; round++)
        {
            foreach (var column in round % 2 == 0 ? _leftToRight : Enumerable.Reverse(_leftToRight))
            {
                Move(column, Math.Clamp(Wanted(column), Leftmost(column), Rightmost(column, width)));
            }
        }

        return width;
    }

    private static void Move(Column column, int x) => column.Slots.ForEach(slot => slot.X = x);

    /// <summary>The median of what the column is joined to, which makes its lines shortest.</summary>
    private static int Wanted(Column column)
    {
        var pulls = new List<int>();
        for (var index = 0; index < column.Slots.Count; index++)
        {
            foreach (var other in column.Slots[index].Above.Concat(column.Slots[index].Below))
            {
                var place = other.Row - column.Slots[0].Row;
                if (place < 0 || place >= column.Slots.Count || column.Slots[place] != other)
                {
                    pulls.Add(other.X);
                }
            }
        }

        pulls.Sort();
        return pulls.Count == 0 ? column.Slots[0].X : (pulls[(pulls.Count - 1) / 2] + pulls[pulls.Count / 2]) / 2;
    }

    private static int Apart(Slot one, Slot other) => ((one.Width + other.Width) / 2) + Gap;

    private Slot? Beside(Slot slot, int side) => _rows[slot.Row].ElementAtOrDefault(slot.Order + side);

    private int Leftmost(Column column) =>
        column.Slots.Max(slot => Beside(slot, -1) is { } left ? left.X + Apart(left, slot) : slot.Width / 2);

    private int Rightmost(Column column, int width) =>
        column.Slots.Min(slot => Beside(slot, 1) is { } right ? right.X - Apart(right, slot) : width - (slot.Width / 2));
}
