using System.IO.Compression;
using ProtocolHandbook.Protocols.Exchange.Importing;

namespace ProtocolHandbook.Tests.Generator.Exchange;

/// <summary>A damaged file is refused with nothing written, or gives a handbook that passes every check.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "\n", ",", "\"", "\t", "　", "(", ")", "。", "Q ", "・", "※1", "→", "●9. 頭痛\n", "(キーワード)", "(ポイント)", "「", "赤", "｜", "■", "{0}", ": ", " #", "\\", "\0", "\u2028", "😀",
        "\n表,t,表\n", "\n表の行,,｜\n", "\n表の見出し,,\n", "\n答え,,", "\n要点,,", "\n第一声,,", "\n値の範囲,,<", "\nシートの形式,,", "\n機関,", "../",
    ];

    [Theory]
    [InlineData("flow.csv")]
    [InlineData("forms.txt")]
    public void Damaged_text_is_refused_or_sound(string sample)
    {
        var outcomes = Enumerable.Range(0, 100).Select(seed =>
        {
            var random = new Random(seed);
            var text = Trip.Fixture(sample);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length);
                text = random.Next(2) == 0 ? text.Insert(at, Pieces[random.Next(Pieces.Length)]) : text.Remove(at, Math.Min(random.Next(12), text.Length - at));
            }

            using var handbook = new Scratch().Write("handbook.yaml", "format: 1\n").Write(sample, text);
            return IsAccepted(handbook, sample);
        });

        Assert.Equal([false, true], outcomes.ToHashSet().Order());
    }

    [Fact]
    public void Shuffled_cells_are_refused_or_sound()
    {
        using var source = Scratch.From("exchange/every-key").Export();
        using var workbook = new ClosedXML.Excel.XLWorkbook(source.PathOf(Trip.Book));
        var sheet = workbook.Worksheet("見本のフロー").RangeUsed()!;
        var outcomes = Enumerable.Range(0, 80).Select(seed =>
        {
            var random = new Random(seed);
            var rows = sheet.Rows().Select(row => row.Cells().Select(cell => cell.GetString()).ToArray()).ToArray();
            var (one, other, column) = (random.Next(rows.Length), random.Next(rows.Length), random.Next(5));
            (rows[one][column], rows[other][column]) = (rows[other][column], rows[one][column]);
            var csv = string.Join('\n', rows.Select(row => string.Join(',', row.Select(cell => $"\"{cell}\""))));
            using var handbook = Scratch.From("exchange/every-key").Write("sheet.csv", csv);
            return IsAccepted(handbook, "sheet.csv");
        });

        Assert.Equal([false, true], outcomes.ToHashSet().Order());
    }

    [Fact]
    public void A_damaged_workbook_is_refused_or_read()
    {
        var sound = File.ReadAllBytes(Repository.PathOf("tests/fixtures/formats/workbook-1.xlsx"));
        foreach (var seed in Enumerable.Range(0, 40))
        {
            var random = new Random(seed);
            var report = new Report();

            var drafts = ImportSource.Read(Trip.Book, seed % 8 == 0 ? sound[..random.Next(4, sound.Length)] : WithDamagedPart(sound, random), report);

            Assert.True(report.HasErrors || drafts.Count > 0, $"seed {seed}");
        }
    }

    private static byte[] WithDamagedPart(byte[] workbook, Random random)
    {
        var copy = new MemoryStream();
        copy.Write(workbook);
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Update))
        using (var part = archive.Entries[random.Next(archive.Entries.Count)].Open())
        {
            part.Position = random.NextInt64(part.Length);
            part.WriteByte((byte)"09A<\"-"[random.Next(6)]);
        }

        return copy.ToArray();
    }

    private static bool IsAccepted(Scratch handbook, string file)
    {
        var before = handbook.Snapshot();
        var report = handbook.Import(file, "city");
        if (report.HasErrors)
        {
            Assert.Equal(before, handbook.Snapshot());
            Assert.DoesNotContain(report.Diagnostics, fault => fault.Code is "PH105" or "PH106" or "PH108" or "PH109" or "PH110");
            return false;
        }

        handbook.Load();
        return true;
    }
}
