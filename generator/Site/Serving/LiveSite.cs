using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Serving;

/// <summary>What is being served. While the report has errors, the files are the last sound ones.</summary>
public sealed record ServedSite(IReadOnlyDictionary<string, Lazy<byte[]>> Files, Report Report)
{
    public string Stamp { get; } = Guid.NewGuid().ToString("N");

    public TaskCompletionSource Replaced { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>
/// A site in memory that follows its sources. A change shows as soon as the files pass their checks. The link check
/// and the proof need the whole site, so they run just after, and their errors replace the page in turn.
/// </summary>
public sealed class LiveSite : IDisposable
{
    // Leaves the processor to the page that is being reloaded.
    private static readonly TimeSpan VerifyAfter = TimeSpan.FromMilliseconds(500);

    private readonly string _root;
    private readonly Action<Report> _verified;
    private readonly SourceWatcher _watcher;
    private readonly Lock _publishing = new();
    private readonly Lock _verifying = new();

    public LiveSite(string root, Action<Report> verified)
    {
        _root = root;
        _verified = verified;
        _watcher = new SourceWatcher(root, () =>
        {
            var (site, compiled) = Reload();
            Thread.Sleep(VerifyAfter);
            Verify(site, compiled);
        });

        var (first, compiled) = Reload();
        Verify(first, compiled);
    }

    public ServedSite Current { get; private set; } = new(new Dictionary<string, Lazy<byte[]>>(), new Report());

    public void Dispose() => _watcher.Dispose();

    private (ServedSite Site, Compiled? Compiled) Reload()
    {
        lock (_publishing)
        {
            var report = new Report();
            var compiled = Pipeline.Compile(_root, new BuildOptions(), report);
            Publish(new ServedSite(compiled is null ? Current.Files : SiteRenderer.OnDemand(compiled), report));
            return (Current, compiled);
        }
    }

    private void Verify(ServedSite site, Compiled? compiled)
    {
        lock (_verifying)
        {
            if (!ReferenceEquals(site, Current))
            {
                return;
            }

            var failed = compiled is not null && Pipeline.Finish(compiled, site.Report) is null;
            lock (_publishing)
            {
                if (failed && ReferenceEquals(site, Current))
                {
                    Publish(new ServedSite(site.Files, site.Report));
                }
            }

            _verified(site.Report);
        }
    }

    private void Publish(ServedSite site)
    {
        var previous = Current;
        Current = site;
        previous.Replaced.SetResult();
    }
}
