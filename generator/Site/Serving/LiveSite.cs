namespace ProtocolHandbook.Site.Serving;

/// <summary>The result of the latest build. The files are those of the latest one that succeeded.</summary>
public sealed record Edition(string Stamp, IReadOnlyDictionary<string, byte[]> Files, Report Report, Task Replaced);

/// <summary>A site in memory that is rebuilt whenever its sources change.</summary>
public sealed class LiveSite : IDisposable
{
    // Editors save in several writes.
    private static readonly TimeSpan Settle = TimeSpan.FromMilliseconds(30);
    private static readonly string[] Unwatched = ["output", "backups", "node_modules", "generator", "themes", "tests", "docs", "artifacts"];

    private readonly string _root;
    private readonly Action<Report> _built;
    private readonly FileSystemWatcher _watcher;
    private readonly List<FileSystemWatcher> _inner = [];
    private readonly Timer _timer;
    private readonly Lock _building = new();
    private TaskCompletionSource _replaced = new();

    public LiveSite(string root, Action<Report> built)
    {
        _root = root;
        _built = built;
        _timer = new Timer(_ => Rebuild());
        _watcher = Watch(root, deep: false);
        Current = new Edition("", new Dictionary<string, byte[]>(), new Report(), _replaced.Task);
        Rebuild();
    }

    public Edition Current { get; private set; }

    public void Dispose()
    {
        lock (_building)
        {
            _inner.Append(_watcher).ToList().ForEach(watcher => watcher.Dispose());
            _timer.Dispose();
        }
    }

    private void Rebuild()
    {
        lock (_building)
        {
            WatchFolders();
            var report = new Report();
            var files = Pipeline.Build(_root, new BuildOptions(), report)?.Files ?? Current.Files;
            var previous = _replaced;
            _replaced = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            Current = new Edition(Guid.NewGuid().ToString("N"), files, report, _replaced.Task);
            previous.SetResult();
            _built(report);
        }
    }

    // One deep watcher on the root would also walk build output and packages.
    private void WatchFolders()
    {
        var folders = Directory.Exists(_root) ? Directory.GetDirectories(_root).Where(IsSource).ToList() : [];
        foreach (var gone in _inner.Where(watcher => !folders.Contains(watcher.Path)).ToList())
        {
            gone.Dispose();
            _inner.Remove(gone);
        }

        _inner.AddRange(folders.Except(_inner.Select(watcher => watcher.Path)).ToList().Select(folder => Watch(folder, deep: true)));
    }

    private static bool IsSource(string path) => Path.GetFileName(path) is [not ('.' or '~'), ..] name && !Unwatched.Contains(name);

    private FileSystemWatcher Watch(string folder, bool deep)
    {
        var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = deep };
        watcher.Changed += OnChange;
        watcher.Created += OnChange;
        watcher.Deleted += OnChange;
        watcher.Renamed += OnChange;
        watcher.EnableRaisingEvents = true;
        return watcher;

        // A log written beside the sources must not set off builds for ever.
        void OnChange(object sender, FileSystemEventArgs change)
        {
            if (IsSource(change.FullPath) && Path.GetExtension(change.FullPath).ToLowerInvariant() is "" or ".yaml" or ".yml" or ".md" or ".png" or ".jpg" or ".jpeg" or ".gif")
            {
                _timer.Change(Settle, Timeout.InfiniteTimeSpan);
            }
        }
    }
}
