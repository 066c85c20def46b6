using ProtocolHandbook.Site;

namespace ProtocolHandbook.Tests.Generator.Questions;

public class AgreementTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_generator_and_the_shipped_engine_agree_on_random_protocols(int seed)
    {
        using var handbook = RandomProtocols.Handbook(seed);
        var report = new Report();

        var site = Pipeline.Build(handbook.Root, new BuildOptions(), report);

        Assert.Empty(report.Diagnostics.Where(fault => fault.Severity == Severity.Error).Select(fault => fault.Describe(Language.En)));
        Assert.Contains(site!.Compiled.Bank, item => item.Call is { Turns.Count: > 0 } && item.Protocol.StartsWith(RandomProtocols.Authority, StringComparison.Ordinal));
    }
}
