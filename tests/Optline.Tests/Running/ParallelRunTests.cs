namespace Optline.Tests;

/// <summary>Runs with different hosts, as in unit tests that run side by side.</summary>
public class ParallelRunTests
{
    [Fact]
    public void Every_run_on_four_threads_returns_its_own_code()
    {
        var wrong = new int[4];
        var threads = Enumerable.Range(0, 4).Select(thread => new Thread(() =>
        {
            for (var i = 0; i < 25_000; i++)
            {
                var (host, code) = (new MemoryHost(), i % 3 == 0 ? 0 : thread + 3);
                var command = new Command("app") { Host = host }.Handle(_ => { host.PendingExitCode = code; });
                wrong[thread] += command.Run([]) == code ? 0 : 1;
            }
        })).ToList();

        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        Assert.Equal([0, 0, 0, 0], wrong);
    }

    [Fact]
    public async Task A_run_never_looks_at_the_host_of_another_that_is_open()
    {
        var finish = new TaskCompletionSource();
        var hosts = Enumerable.Range(0, 3000).Select(_ => new CountingHost()).ToList();
        var runs = hosts.Select((host, i) => new Command("app") { Host = host }.Handle(_ =>
        {
            host.PendingExitCode = i % 7;
            return finish.Task;
        }).RunAsync([])).ToList();

        finish.SetResult();

        Assert.Equal(hosts.Select((_, i) => i % 7), await Task.WhenAll(runs));
        Assert.InRange(hosts.Max(host => host.Looks), 1, 10);
    }

    sealed class CountingHost : CommandHost
    {
        public int Looks { get; private set; }

        public override int PendingExitCode
        {
            get
            {
                Looks++;
                return field;
            }
            set;
        }
    }
}
