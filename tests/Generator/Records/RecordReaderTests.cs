using System.Text.RegularExpressions;
using ProtocolHandbook.Protocols.Reading;
using ProtocolHandbook.Protocols.Records;

namespace ProtocolHandbook.Tests.Generator.Records;

public sealed class RecordReaderTests : IDisposable
{
    private const string RecordFile = "content/records/call.yaml";

    private static readonly string Sample = File.ReadAllText(Repository.PathOf("tests/fixtures/formats/record-1.yaml"));

    private readonly Scratch _handbook = Scratch.From().Write(RecordFile, Sample);

    public void Dispose() => _handbook.Dispose();

    [Fact]
    public void The_sample_of_format_1_opens()
    {
        var form = Assert.Single(_handbook.Load().Records);

        Assert.Equal(("records/call", "Call record", Paper.Landscape), (form.Address, form.Title.En, form.Paper));
        Assert.Equal([null, 2], form.Sections.Select(section => section.Rows));
        Assert.Equal(["caller", "name"], LeftOut(form, "anonymous"));
        Assert.Equal(["IP", "FAX"], form.Fields.Single(field => field.Type == FieldType.One).Options.Select(option => option.Ja));
        Assert.Equal("age", Assert.Single(form.OpenQueries).Anchor);
    }

    [Theory]
    [InlineData("format: 1", "format: 2", "PH114", 1)]
    [InlineData("authority: town", "authority: city", "PH202", 2)]
    [InlineData("width: 6, left-out-of: [anonymous]", "left-out-of: [anonymus]", "PH202", 13)]
    [InlineData("width: 6, left-out-of", "left-out", "PH110", 13)]
    [InlineData("width: 6", "width: 13", "PH112", 13)]
    [InlineData(", options: [IP, FAX]", "", "PH111", 14)]
    [InlineData("rows: 2", "rows: 2000000", "PH112", 17)]
    [InlineData("id: name", "id: caller", "PH201", 19)]
    public void A_slip_is_an_error_at_its_line(string right, string wrong, string code, int line)
    {
        var report = new Report();

        HandbookReader.Read(_handbook.Replace(RecordFile, right, wrong).Root, report);

        Assert.Equal([(code, Severity.Error, line)], report.Diagnostics.Select(fault => (fault.Code, fault.Severity, fault.At.Line)));
    }

    [Fact]
    public void A_file_with_any_word_replaced_is_refused_or_still_has_a_print_that_omits_something()
    {
        string[] strays = ["[]", "{}", "0", "-1", "99999999999", "あ", "\"\"", "[a, [b]]", "anonymous", "many", "rows", "id"];
        var words = Regex.Matches(Sample, @"[\w-]{2,}|\d");
        var random = new Random(119);
        var refused = 0;
        for (var round = 0; round < 150; round++)
        {
            var word = words[random.Next(words.Count)];
            _handbook.Write(RecordFile, Sample.Remove(word.Index, word.Length).Insert(word.Index, strays[random.Next(strays.Length)]));
            var report = new Report();

            var records = HandbookReader.Read(_handbook.Root, report).Records;

            refused += report.HasErrors ? 1 : 0;
            Assert.All(report.Diagnostics, fault => Assert.Equal(RecordFile, fault.At.File));
            Assert.True(report.HasErrors || (records is [var form] && form.Prints.All(print => LeftOut(form, print.Id).Any())));
        }

        Assert.InRange(refused, 1, 149);
    }

    // The numbers of boxes to tick were counted on the sources' forms.
    [Theory]
    [InlineData("instruction-record", "topics", 10)]
    [InlineData("instruction-record", "instructed", 12)]
    [InlineData("instruction-record", "stopped", 4)]
    [InlineData("post-call-review", "reason", 6)]
    [InlineData("post-call-review", "second-result", 4)]
    [InlineData("post-call-review", "verdict", 3)]
    [InlineData("incident-record", "incident-type", 7)]
    public void A_shipped_field_has_its_sources_options(string record, string id, int count)
    {
        var field = Repository.Shipped.Records.Single(form => form.Id == record).Fields.Single(each => each.Id == id);

        Assert.Equal(count, field.Options.Count + (field.Other ? 1 : 0));
    }

    private static IEnumerable<string> LeftOut(RecordForm form, string print) =>
        form.Fields.Where(field => field.LeftOutOf.Any(omission => omission.Id == print)).Select(field => field.Id);
}
