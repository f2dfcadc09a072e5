namespace Optline.Tests;

public class RunTests
{
    static readonly Func<Command, Command>[] Returning7 =
    [
        command => command.Handle(_ => 7),
        command => command.Handle((_, _) => 7),
        command => command.Handle(async _ => await Task.Run(() => 7)),
        command => command.Handle(async (_, token) => await Task.Run(() => 7, token)),
    ];

    [Fact]
    public async Task Any_handler_runs_either_way()
    {
        var runs = 0;
        Func<Command, Command>[] plain =
        [
            command => command.Handle(_ => { runs++; }),
            command => command.Handle((_, _) => { runs++; }),
            command => command.Handle(async _ => { await Task.Yield(); runs++; }),
            command => command.Handle(async (_, _) => { await Task.Yield(); runs++; }),
        ];
        foreach (var (handle, code) in Returning7.Select(handle => (handle, 7)).Concat(plain.Select(handle => (handle, 0))))
            Assert.Equal((code, code), (handle(App()).Run(), await handle(App()).RunAsync([])));

        Assert.Equal(8, runs);
    }

    [Fact]
    public void Only_the_chosen_commands_handler_runs_and_only_on_a_valid_line()
    {
        var command = App().Handle(_ => 3).Add(Sub("a").Handle(_ => 4)).Add(Sub("b"));
        command.ErrorExitCode = 64;

        Assert.Equal([3, 4, 0, 64, 0], new[] { "", "a", "b", "a junk", "a -h" }.Select(line => command.Run(Words(line))));
    }

    [Fact]
    public async Task A_UsageException_is_a_usage_error_and_others_are_left_alone()
    {
        var host = new MemoryHost();

        Assert.Equal(1, await App(host).Handle(Task (_) => throw new UsageException("no fish")).RunAsync([]));
        Assert.Equal("app: no fish\n\nTry 'app --help'.\n", host.ErrorText);
        Assert.Throws<IOException>(() => App().Handle(int (_) => throw new IOException()).Run());
    }

    [Fact]
    public async Task The_callers_token_reaches_the_handler() =>
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => App().Handle((_, token) => Task.Delay(Timeout.Infinite, token)).RunAsync([], new CancellationToken(true)));

    [Fact]
    public void Warn_and_Fail_name_the_program()
    {
        var host = new MemoryHost();
        var code = App(host).Add(Sub("sub").Handle(result =>
        {
            result.Command.Warn("careful\u001b");
            result.Command.Fail("too\nlate", 3);
        })).Run("sub");

        Assert.Equal((3, "app: careful\\x1b\napp: too\n  late\n"), (code, host.ErrorText));
    }
}
