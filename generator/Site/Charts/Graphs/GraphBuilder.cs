using ProtocolHandbook.Theme.Parts;

namespace ProtocolHandbook.Site.Charts.Graphs;

/// <summary>Collects boxes and edges, with the marks and hand-overs that flows and forms share.</summary>
internal sealed class GraphBuilder(Handbook handbook, Protocol protocol, IReadOnlySet<string>? changed)
{
    private readonly List<Box> _boxes = [];
    private readonly List<Edge> _edges = [];
    private readonly HashSet<string> _unsettled = [.. handbook.UnsettledQueries(protocol).Select(query => query.Anchor)];

    public ChartGraph Graph => new(protocol.Key, protocol.Title, _boxes, _edges);

    public static BoxKind KindOf(Move move) => move.Kind switch
    {
        MoveKind.Ask => BoxKind.Ask,
        MoveKind.Say => BoxKind.Say,
        MoveKind.Do => BoxKind.Do,
        _ => BoxKind.End,
    };

    public Box Add(Box box)
    {
        _boxes.Add(box);
        return box;
    }

    public void Add(Edge edge) => _edges.Add(edge);

    public bool IsUnsettled(string anchor) => _unsettled.Contains(anchor);

    /// <summary>The lines that say that an element is in doubt, or differs from the old edition.</summary>
    public List<Caption> Marks(string anchor, Text? query)
    {
        var marks = new List<Caption>();
        if (query is not null && IsUnsettled(anchor))
        {
            marks.Add(new Caption(ChartWords.Query, Tone.Query));
        }

        if (changed?.Contains(anchor) ?? false)
        {
            marks.Add(new Caption(ChartWords.Changed, Tone.Changed));
        }

        return marks;
    }

    /// <summary>The one box for where a goto leads. Another authority is always named.</summary>
    public Box HandOver(string target)
    {
        var destination = handbook.Resolve(protocol.Authority, target);
        var fragment = destination?.Step is { } step ? $"#{step}" : "";
        var authority = destination?.Authority ?? protocol.Authority;
        var id = destination is null ? $"{authority}/{target}" : $"{authority}/{destination.Protocol?.Id ?? Handbook.Forms}{fragment}";
        var href = destination?.Protocol is { } other ? $"../{other.Key}.html{fragment}" : $"../{authority}/index.html#_forms";
        return _boxes.Find(box => box.Id == id) ?? Add(new Box(id, BoxKind.HandOver, href, Describe(destination, target)));
    }

    private List<Caption> Describe(Destination? destination, string target)
    {
        // An old edition, drawn for comparison, may point at a protocol that is gone.
        if (destination is null)
        {
            return [new Caption(Text.Both(target), Tone.Strong)];
        }

        var heading = destination.Authority == protocol.Authority
            ? new Text("次の手順へ", "Go to")
            : new Text("{0}の手順へ", "Go to {0}:").With(handbook.AuthorityOf(destination.Authority).Name);
        var title = destination.Protocol?.Title ?? Headings.InterviewForms;
        List<Caption> captions = [new(heading, Tone.Aside), new(title, Tone.Strong)];
        if (destination.Protocol?.Moves.FirstOrDefault(move => move.Id == destination.Step) is { } entry)
        {
            captions.Add(new Caption(new Text("「{0}」から", "at “{0}”").With(entry.Short), Tone.Aside));
        }

        return captions;
    }
}
