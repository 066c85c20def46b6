using ProtocolHandbook.Protocols.Checks;

namespace ProtocolHandbook.Tests.Generator.Search;

public class VocabularyTests
{
    [Theory]
    [InlineData("頭/あたま + 痛", true)]
    [InlineData("（頭 ＋ 痛）", true)]
    [InlineData("血/-血圧!", true)]
    [InlineData("頭 + ", false)]
    [InlineData("頭 + -頭金", false)]
    [InlineData("頭 + (痛)", false)]
    [InlineData("(頭痛", false)]
    [InlineData("!", false)]
    public void A_line_that_cannot_work_as_written_draws_a_warning_at_its_place(string line, bool isSound)
    {
        using var handbook = Scratch.From().Write("content/vocabulary/own.yaml", $"format: 1\ntopics:\n  - topic: headache\n    words:\n      - \"{line}\"\n");
        var report = new Report();

        HandbookChecks.ReadAndCheck(handbook.Root, report);

        Assert.Equal(isSound ? [] : [("PH210", 5)], report.Diagnostics.Select(fault => (fault.Code, fault.At.Line)));
    }
}
