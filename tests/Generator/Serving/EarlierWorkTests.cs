using ProtocolHandbook.Site;

namespace ProtocolHandbook.Tests.Generator.Serving;

public class EarlierWorkTests
{
    private const string Bleeding = "protocols/town/bleeding.yaml";

    [Fact]
    public void After_each_edit_a_build_that_reuses_work_gives_the_files_and_faults_of_a_fresh_one()
    {
        using var handbook = RandomProtocols.Handbook(seed: 7, flows: 2, forms: 1);
        var random = new RandomProtocols(seed: 8);
        var earlier = new EarlierWork();
        Action[] edits =
        [
            () => handbook.Replace(Bleeding, "タオルが", "ふきんが"),
            () => handbook.Replace(Bleeding, "title: { ja: 止血, en: Bleeding }", "title: 止血の手順"),
            () => handbook.Replace(Bleeding, "next: press", "next: prss"),
            () => handbook.Replace(Bleeding, "next: prss", "next: press").Replace(Bleeding, "        reconstructed: true\n", ""),
            () => handbook.Write("protocols/random/flow-0.yaml", random.Flow(steps: 9)),
            () => handbook.Write("protocols/random/form-0.yaml", random.Form()),
            () => handbook.Write("handbook.yaml", "format: 1\nlanguages: [ja]\n"),
            () => File.Move(handbook.PathOf("protocols/random/flow-1.yaml"), handbook.PathOf("protocols/town/moved.yaml")),
        ];
        var last = Outcome(handbook, new BuildOptions { Earlier = earlier });

        foreach (var edit in edits)
        {
            earlier.ForgetUnused();
            edit();

            var reused = Outcome(handbook, new BuildOptions { Earlier = earlier });

            Assert.Equal(Outcome(handbook, new BuildOptions()), reused);
            Assert.NotEqual(last, reused);
            last = reused;
        }
    }

    [Fact]
    public void Only_the_file_that_changed_is_read_again_and_only_its_chart_is_drawn_again()
    {
        using var handbook = Scratch.From();
        var options = new BuildOptions { Earlier = new EarlierWork() };
        var before = Pipeline.Compile(handbook.Root, options, new Report())!;
        var after = Pipeline.Compile(handbook.Replace(Bleeding, "布を当てて", "ガーゼを当てて").Root, options, new Report())!;

        Assert.Same(before.Handbook.Find("town/headache"), after.Handbook.Find("town/headache"));
        Assert.Same(ChartOf(before, "town/headache"), ChartOf(after, "town/headache"));
        Assert.NotSame(ChartOf(before, "town/bleeding"), ChartOf(after, "town/bleeding"));

        static object ChartOf(Compiled compiled, string key) => compiled.Drawings.Of(compiled.Handbook, compiled.Handbook.Find(key)!, Language.Ja);
    }

    [Fact]
    public void One_engines_proof_does_not_vouch_for_another()
    {
        using var handbook = Scratch.From();
        var options = new BuildOptions { Earlier = new EarlierWork() };
        var engine = Pipeline.Build(handbook.Root, options, new Report())!.Compiled.Engine;
        var report = new Report();

        Pipeline.Build(handbook.Root, options with { Engine = engine.Replace("\"forbidden\"", "\"expected\"", StringComparison.Ordinal) }, report);

        Assert.Contains("PH303", report.Diagnostics.Select(fault => fault.Code));
    }

    private static List<string> Outcome(Scratch handbook, BuildOptions options)
    {
        var report = new Report();
        var files = Pipeline.Build(handbook.Root, options, report)?.Files ?? new Dictionary<string, byte[]>();
        return [.. report.Diagnostics.Select(fault => fault.Describe(Language.En)), .. files.Select(file => $"{file.Key} {Hash.Of(file.Value)}")];
    }
}
