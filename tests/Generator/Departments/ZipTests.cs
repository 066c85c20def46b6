using System.IO.Compression;

namespace ProtocolHandbook.Tests.Generator.Departments;

public sealed class ZipTests : IDisposable
{
    private readonly Scratch _handbook = Scratch.From();

    private string Zip => _handbook.PathOf("handbook.zip");

    public void Dispose() => _handbook.Dispose();

    [Fact]
    public void The_zip_holds_the_site_and_is_the_same_bytes_in_another_place_and_time_zone()
    {
        using var elsewhere = new Scratch();

        HandbookCommand.Run("build", "--zip", _handbook.Root).Succeeded();
        new Shell(elsewhere.Root) { Variables = { ["TZ"] = "Asia/Tokyo" } }.Handbook("build", _handbook.Root, "--out", "site/", "--zip").Succeeded();

        Assert.Equal(File.ReadAllBytes(Zip), File.ReadAllBytes(elsewhere.PathOf("handbook.zip")));
        ZipFile.ExtractToDirectory(Zip, elsewhere.PathOf("unpacked"));
        Assert.All(Directory.GetFiles(_handbook.PathOf("output"), "*", SearchOption.AllDirectories).Where(file => Path.GetFileName(file)[0] != '.'), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(elsewhere.PathOf($"unpacked/{Path.GetRelativePath(_handbook.PathOf("output"), file)}"))));
    }

    [Fact]
    public void A_new_edition_replaces_it_and_a_changed_page_of_the_same_size_gets_another_time()
    {
        var before = HomePage();
        _handbook.Write("protocols/town/authority.yaml", _handbook.Read("protocols/town/authority.yaml") + "# edited\n");
        var after = HomePage();

        Assert.Equal(before.Length, after.Length);
        Assert.NotEqual(before.Time, after.Time);

        (long Length, DateTimeOffset Time) HomePage()
        {
            HandbookCommand.Run("build", _handbook.Root, "--zip").Succeeded();
            using var zip = ZipFile.OpenRead(Zip);
            var entry = zip.GetEntry("ja/index.html")!;
            return (entry.Length, entry.LastWriteTime);
        }
    }

    [Fact]
    public void Someone_elses_zip_of_that_name_is_left_alone()
    {
        ZipFile.CreateFromDirectory(_handbook.PathOf("protocols"), Zip);
        var backup = File.ReadAllBytes(Zip);

        var result = HandbookCommand.Run("build", _handbook.Root, "--zip");

        Assert.Equal(1, result.Status);
        Assert.Contains("PH721", result.Errors, StringComparison.Ordinal);
        Assert.Equal(backup, File.ReadAllBytes(Zip));
    }
}
