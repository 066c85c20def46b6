using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Serving;

/// <summary>What is being served. While the report has errors, the files are the last sound ones.</summary>
internal sealed record ServedSite(IReadOnlyDictionary<string, Lazy<byte[]>> Files, Report Report)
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
    private const int SpareThreads = 8;

    // Leaves the processor to the page that is being reloaded.
    private static readonly TimeSpan VerifyAfter = TimeSpan.FromMilliseconds(500);

    private readonly string _root;
    private readonly Action<Report> _verified;
    private readonly EarlierWork _earlier = new();
    private readonly SourceWatcher _watcher;
    private readonly Lock _publishing = new();
    private readonly Lock _verifying = new();
    private CancellationTokenSource _outdated = new();

    public LiveSite(string root, Action<Report> verified)
    {
        _root = root;
        _verified = verified;

        // Verifying holds a pool thread for each core, and more. Without spare ones, a save or a request would wait for the pool to grow.
        ThreadPool.SetMinThreads(Environment.ProcessorCount + SpareThreads, SpareThreads);
        _watcher = new SourceWatcher(root, OnChange);
        Verify(Reload());
    }

    internal ServedSite Current { get; private set; } = new(new Dictionary<string, Lazy<byte[]>>(), new Report());

    public void Dispose()
    {
        _watcher.Dispose();
        _outdated.Cancel();
    }

    private void OnChange()
    {
        var attempt = Reload();
        if (!attempt.Outdated.WaitHandle.WaitOne(VerifyAfter))
        {
            Verify(attempt);
        }
    }

    private Attempt Reload()
    {
        lock (_publishing)
        {
            // Verifying the files as they were would only take the processor from this reload.
            _outdated.Cancel();
            _outdated = new();

            var report = new Report();
            var compiled = Pipeline.Compile(_root, new BuildOptions { Earlier = _earlier }, report);
            Publish(new ServedSite(compiled is null ? Current.Files : SiteRenderer.OnDemand(compiled), report));
            return new Attempt(compiled, report, _outdated.Token);
        }
    }

    private void Verify(Attempt attempt)
    {
        lock (_verifying)
        {
            try
            {
                attempt.Outdated.ThrowIfCancellationRequested();
                if (attempt.Compiled is { } compiled)
                {
                    Finish(compiled, attempt);
                }

                _verified(attempt.Report);
            }
            catch (OperationCanceledException)
            {
                // A later save has its own attempt.
            }
        }
    }

    private void Finish(Compiled compiled, Attempt attempt)
    {
        var failed = Pipeline.Finish(compiled, attempt.Report, attempt.Outdated) is null;
        lock (_publishing)
        {
            attempt.Outdated.ThrowIfCancellationRequested();
            _earlier.ForgetUnused();
            if (failed)
            {
                Publish(new ServedSite(Current.Files, attempt.Report));
            }
        }
    }

    private void Publish(ServedSite site)
    {
        var previous = Current;
        Current = site;
        previous.Replaced.SetResult();
    }

    private sealed record Attempt(Compiled? Compiled, Report Report, CancellationToken Outdated);
}
