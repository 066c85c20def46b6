namespace ProtocolHandbook.Protocols.Questions.Drills;

public static class DrillItems
{
    public static IEnumerable<Item> Of(Neighbours neighbours) => [];
}
