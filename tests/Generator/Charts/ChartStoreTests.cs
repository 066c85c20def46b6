using ProtocolHandbook.Site.Charts;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Tests.Generator.Charts;

public class ChartStoreTests
{
    private const string Bleeding = "town/bleeding";
    private const string File = $"protocols/{Bleeding}.yaml";

    private readonly ChartStore _store = new();

    [Fact]
    public void A_chart_is_laid_out_once_though_the_handbook_is_read_again()
    {
        using var folder = Scratch.From();

        Assert.Same(Stored(folder.Load()), Stored(folder.Load()));
    }

    [Theory]
    [InlineData("Is it still bleeding?", "Is it bleeding now?")]
    [InlineData("Stopped", "It stopped")]
    [InlineData("reconstructed: true", "reconstructed: false")]
    [InlineData("id: stopped", "id: ceased")]
    public void A_changed_protocol_never_gets_its_old_chart(string before, string after)
    {
        using var folder = Scratch.From();
        var old = Stored(folder.Load());
        var handbook = folder.Replace(File, before, after).Load();

        Assert.NotEqual(old.Svg, Stored(handbook).Svg);
        Assert.Equal(ChartDrawer.Draw(handbook, handbook.Find(Bleeding)!, Language.En).Svg, Stored(handbook).Svg);
    }

    [Fact]
    public void Marks_of_change_stay_off_the_protocols_own_chart()
    {
        using var folder = Scratch.From();
        var handbook = folder.Load();

        Assert.Contains("is-changed", Stored(handbook, new HashSet<string> { "press" }).Svg);
        Assert.DoesNotContain("is-changed", Stored(handbook).Svg);
    }

    private Chart Stored(Handbook handbook, IReadOnlySet<string>? changed = null) => _store.Of(handbook, handbook.Find(Bleeding)!, Language.En, changed);
}
