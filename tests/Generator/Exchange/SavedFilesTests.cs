using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace ProtocolHandbook.Tests.Generator.Exchange;

/// <summary>Workbooks and CSV files as people and Excel save them.</summary>
public class SavedFilesTests
{
    private static readonly string Csv = Trip.Fixture("flow.csv");

    private static readonly Dictionary<string, byte[]> Variants = new()
    {
        ["clean"] = Utf8(Csv),
        ["mark and CRLF"] = Utf8("\uFEFF" + Csv.ReplaceLineEndings("\r\n")),
        ["Shift_JIS"] = CodePagesEncodingProvider.Instance.GetEncoding(932)!.GetBytes(Csv),
        ["Unicode text"] = Encoding.Unicode.GetBytes("\uFEFF" + Separated("\t")),
        ["semicolons"] = Utf8("sep=;\n" + Separated(";")),
        ["title and empty rows"] = Utf8("見本市の手順,,\n\n" + Csv.Replace("\n", "\n,,,\n\n", StringComparison.Ordinal)),
        ["spaces"] = Utf8(Separated("　, ")),
        ["width and case"] = Utf8(Csv.Replace("s1", "Ｓ１", StringComparison.Ordinal).Replace("ID,内容（日本語）", "ｉｄ,内容 (日本語)", StringComparison.Ordinal)),
        ["other words"] = Utf8(Csv.Replace("○", "TRUE", StringComparison.Ordinal).Replace("黄", "Yellow", StringComparison.Ordinal)),
    };

    public static TheoryData<string> VariantNames => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(VariantNames))]
    public void A_sheet_saved_as_text_gives_the_same_flow(string variant)
    {
        using var handbook = Scratch.From().Write("eye.csv", Variants[variant]);

        Assert.Empty(handbook.Import("eye.csv").Places());

        var flow = (Flow)handbook.Load().Find("town/eye")!;
        Assert.Equal(new Text("見本の手順 第3章", "Sample procedures, chapter 3"), flow.Cite);
        Assert.Equal([("It \"was\"", "s1"), ("It was not", "e1")], flow.Steps[0].Answers.Select(answer => (answer.Label.En!, answer.Link!.Next!)));
        Assert.Equal([("q1", true, null), ("s1", false, null), ("e1", false, (Urgency?)Urgency.Yellow)], flow.Steps.Select(step => (step.Id, step.Anytime, step.Outcome)));
    }

    [Theory]
    [InlineData("到着を待つ。", "\"到着を待つ。", "PH508 eye.csv!C8")]
    [InlineData("到着を待つ。", "#NAME?", "PH506 eye.csv!C8")]
    [InlineData("いつでも可", "いつでもOK", "PH505 eye.csv!G4")]
    [InlineData("いつでも可", "緊急度", "PH512 eye.csv!G1")]
    [InlineData("種類", "区分", "PH502 eye.csv")]
    public void A_doubtful_file_gets_a_message(string old, string typed, string expected)
    {
        using var handbook = Scratch.From().Write("eye.csv", Csv).Replace("eye.csv", old, typed);

        Assert.Contains(expected, handbook.Import("eye.csv").Places());
    }

    [Fact]
    public void A_workbook_is_read_as_it_looks()
    {
        using var handbook = Scratch.From().Export().Edit(book =>
        {
            var sheet = book.Worksheet("止血");
            var furigana = sheet.Cell("C4").GetRichText();
            furigana.Phonetics.Add("シケツ", 0, 2);
            sheet.Cell("C27").Value = 1;
            sheet.Cell("A14").Value = "隠れた値";
            sheet.Range("A13:A14").Merge(checkIntersect: false);
            sheet.Range("E12:E14").Merge();
            sheet.Range("B10:B11").Merge();
            sheet.Range("A1:D1").Merge();
            sheet.Cell("L10").Value = Trip.Now;
            sheet.Row(16).InsertRowsBelow(2);
            sheet.Row(1).InsertRowsAbove(2).First().Cell(1).Value = "令和8年4月1日 改訂案";
            sheet.Column(1).InsertColumnsBefore(1);
            sheet.Name = "改名";
        });
        var before = handbook.Snapshot();

        Assert.Empty(handbook.Import().Places());
        Assert.Equal(before, handbook.Snapshot());
    }

    [Fact]
    public void What_is_not_plain_text_is_reported_by_cell()
    {
        using var handbook = Scratch.From().Export().Edit(book =>
        {
            var sheet = book.Worksheet("止血");
            sheet.Cell("C10").SetValue(Trip.Now).Style.NumberFormat.Format = "yyyy/m/d";
            sheet.Cell("C11").SetValue(46113).Style.NumberFormat.NumberFormatId = 58;
            sheet.Cell("C12").FormulaA1 = "1+1";
            sheet.Cell("C13").Value = XLError.NameNotRecognized;
            sheet.Cell("C14").Style.Font.Strikethrough = true;
            book.AddWorksheet("覚え").Cell("A1").Value = "あとで確認";
        });

        string[] expected = ["PH506 book.xlsx [止血]!C10", "PH506 book.xlsx [止血]!C11", "PH506 book.xlsx [止血]!C12", "PH506 book.xlsx [止血]!C13", "PH507 book.xlsx [止血]!C14", "PH505 book.xlsx [覚え]"];
        Assert.Equal(expected, handbook.Import().Places());
    }

    [Fact]
    public void A_workbook_that_is_open_in_Excel_is_read_and_its_lock_file_is_not()
    {
        using var handbook = Scratch.From().Export().Write("~$book.xlsx", "owner");
        using var open = File.Open(handbook.PathOf(Trip.Book), FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Equal(["PH504 book.xlsx"], handbook.Import().Places());
        Assert.Equal(["PH503 ~$book.xlsx"], handbook.Import("~$book.xlsx").Places());
    }

    [Fact]
    public void A_name_typed_without_its_hidden_extension_is_completed_in_the_message()
    {
        using var handbook = Scratch.From().Write("protocols.xlsx", "");

        Assert.Contains($"Did you mean \"{handbook.PathOf("protocols.xlsx")}\"?", handbook.Import("protocols").Described(), StringComparison.Ordinal);
    }

    [Fact]
    public void Other_files_and_files_past_the_limits_are_refused()
    {
        using var handbook = Scratch.From().Write("old.xls", [0xd0, 0xcf, 0x11, 0xe0, 0]).Write("report.pdf", "%PDF-1.7").Write("long.csv", Csv + new string(',', 1024 * 1024));
        using (var archive = ZipFile.Open(handbook.PathOf(Trip.Book), ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry("xl/sharedStrings.xml").Open())
        {
            entry.Write(new byte[21 * 1024 * 1024]);
        }

        Assert.Equal(["PH501 old.xls"], handbook.Import("old.xls").Places());
        Assert.Equal(["PH501 report.pdf"], handbook.Import("report.pdf").Places());
        Assert.Equal(["PH104 long.csv"], handbook.Import("long.csv").Places());
        Assert.Equal(["PH104 book.xlsx"], handbook.Import().Places());
        Assert.Equal("PH102", Assert.Single(handbook.Import("absent.csv").Diagnostics).Code);
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static string Separated(string separator) => System.Text.RegularExpressions.Regex.Replace(Csv, ",(?! )", separator);
}
