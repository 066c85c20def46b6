using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace ProtocolHandbook.Tests.Journeys.Departments;

/// <summary>A real nginx on loopback, set up as docs/hosting.md says.</summary>
public sealed class Nginx : IDisposable
{
    private readonly Scratch _folder = new();
    private readonly Process _process;
    private readonly int _port = FreePort();

    public Nginx()
    {
        var documented = Regex.Match(File.ReadAllText(Repository.PathOf("docs/hosting.md")), "```nginx\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        _folder.Write("nginx.conf", $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                types { text/html html; text/css css; application/javascript js; }
                access_log off;
                client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
                server {
                    listen 127.0.0.1:{{_port}};
                    {{documented.Replace("/srv/www", _folder.PathOf("www"), StringComparison.Ordinal)}}
                }
            }
            """);
        _process = Process.Start(Program!, ["-p", _folder.Root, "-c", "nginx.conf", "-e", "error.log"]);

        // It writes this file once it is listening.
        SpinWait.SpinUntil(() => _process.HasExited || File.Exists(_folder.PathOf("nginx.pid")), TimeSpan.FromMinutes(1));
        Assert.False(_process.HasExited, _folder.Read("error.log"));
    }

    public static string? Program { get; } = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Append("/usr/sbin")
        .Select(folder => Path.Combine(folder, "nginx"))
        .FirstOrDefault(File.Exists);

    public string Address => $"http://127.0.0.1:{_port}";

    public string SiteFolder => _folder.PathOf("www/fire/handbook");

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _folder.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}

public sealed class NginxFactAttribute : FactAttribute
{
    public NginxFactAttribute() => Skip = Nginx.Program is null ? "nginx is not installed; tests/run installs it on Linux." : null;
}
