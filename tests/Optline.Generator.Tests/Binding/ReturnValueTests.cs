using Optline.Extending;

namespace Optline.Generator.Tests;

/// <summary>
/// A handler's value reaches <c>UseReturnValue</c> with its declared type, however the handler is written.
/// </summary>
public sealed partial class ReturnValueTests
{
    readonly List<string> taken = [];

    public static TheoryData<string, string> Handlers => new()
    {
        { "plain", "Fish: cod" }, { "plain task", "Fish: cod" }, { "plain async", "Fish: cod" },
        { "plain async block", "Fish: cod" }, { "plain value task", "Fish: cod" }, { "plain token", "Fish: cod" },
        { "plain stream", "IAsyncEnumerable`1: 1 2" }, { "plain task of stream", "IAsyncEnumerable`1: 1 2" },
        { "plain anonymous", "Object: { N = 1 }" }, { "plain null", "String: " },
        { "function", "Fish: cod" }, { "function task", "Fish: cod" }, { "function value task", "Fish: cod" },
        { "function awaitable", "Fish: cod" }, { "function stream", "IAsyncEnumerable`1: 1 2" },
        { "function interface", "IEnumerable`1: cod" }, { "function dynamic", "Object: cod" },
    };

    [Theory]
    [MemberData(nameof(Handlers))]
    public async Task Every_shape_of_handler_hands_on_its_value(string shape, string expected)
    {
        Assert.Equal(0, Define(Taking(new Command()), shape).Run([]));
        Assert.Equal(0, await Define(Taking(new Command()), shape).RunAsync([]));
        Assert.Equal([expected, expected], taken);
        Assert.Equal(0, Define(new Command(), shape).Run([]));
    }

    [Fact]
    public void An_int_stays_the_exit_code_and_an_assignment_is_no_value()
    {
        var name = "";
        Assert.Equal(3, Taking(new Command()).Handle((int n = 3) => n).Run([]));
        Assert.Equal(3, Taking(new Command()).Handle(_ => Task.FromResult(3)).Run([]));
        Assert.Equal(0, Taking(new Command()).Handle((string text = "a") => name = text).Run([]));
        Assert.Equal(0, Taking(new Command()).Handle(_ => name += "b").Run([]));
        Assert.Equal("ab", name);
        Assert.Empty(taken);
    }

    [Theory]
    [InlineData("list", "Fish[]: cod", typeof(Fish[]))]
    [InlineData("one", "Fish: cod", typeof(Fish))]
    [InlineData("count", "IAsyncEnumerable`1: 1 2", typeof(IAsyncEnumerable<int>))]
    public void So_do_the_methods_of_a_class(string name, string expected, Type type)
    {
        var pond = Taking(Pond.CreateCommand());
        Assert.Equal(type, pond.Subcommands.Single(each => each.Name == name).ReturnType);
        Assert.Equal(0, pond.Run([name]));
        Assert.Equal([expected], taken);
    }

    [Fact]
    public void A_Run_method_with_a_value_is_the_handler_only_where_that_is_taken()
    {
        var host = new MemoryHost();
        Assert.Equal((0, false), (One.CreateCommand().Run([], host), One.CreateCommand().HasHandler));
        Assert.Empty(host.OutputText);
        Assert.Equal(5, Taking(One.CreateCommand()).Handle(_ => 5).Run([], host));
        Assert.Empty(taken);
        Taking(One.CreateCommand()).Run([], host);
        Assert.Equal(("ran", "Fish: cod"), (host.OutputText, Assert.Single(taken)));
    }

    [Fact]
    public void A_lazy_value_is_read_while_its_object_is_alive_and_middleware_sees_its_failure()
    {
        Exception? seen = null;
        var pond = Taking(Pond.CreateCommand()).Use(async (_, next) =>
        {
            seen = await Record.ExceptionAsync(next);
            return 7;
        });
        Assert.Equal((7, "dry"), (pond.Run(["lazy"]), seen?.Message));
    }

    [Fact]
    public void The_latest_taker_gets_the_value_and_may_pass_it_on()
    {
        var command = Taking(new Command()).UseReturnValue((value, _) =>
            value.Value is "mine" ? Task.CompletedTask : value.PassOnAsync());
        command.Handle((string text) => text);
        Assert.Equal((0, 0), (command.Run(["--text", "mine"]), command.Run(["--text", "other"])));
        Assert.Equal(["String: other"], taken);
    }

    [Theory]
    [InlineData("new Command().UseTables().Handle(_ => \"text\");", "")]
    [InlineData("new Command().Handle(_ => \"text\");", "OPT022")]
    public void A_package_names_the_methods_that_take_values(string program, string warning)
    {
        var package = new Build("""
            [assembly: Optline.Extending.TakesReturnValues("UseTables")]
            public static class Tables
            {
                public static Command UseTables(this Command command) => command.UseReturnValue((_, _) => Task.CompletedTask);
            }
            """);
        Assert.Equal(warning, string.Concat(new Build(program, package).Diagnostics.Select(each => each.Id)));
    }

    static Fish Cod() => new("cod");

    static async Task<Fish> CodAsync()
    {
        await Task.Yield();
        return Cod();
    }

    static async IAsyncEnumerable<int> Numbers()
    {
        yield return 1;
        await Task.Yield();
        yield return 2;
    }

    static Command Define(Command command, string shape) => shape switch
    {
        "plain" => command.Handle(_ => Cod()),
        "plain task" => command.Handle(_ => CodAsync()),
        "plain async" => command.Handle(async _ => await CodAsync()),
        "plain async block" => command.Handle(async (_, _) => { return await CodAsync(); }),
        "plain value task" => command.Handle(_ => new ValueTask<Fish>(CodAsync())),
        "plain token" => command.Handle((_, _) => Cod()),
        "plain stream" => command.Handle(_ => Numbers()),
        "plain task of stream" => command.Handle(_ => Task.FromResult(Numbers())),
        "plain anonymous" => command.Handle(_ => new { N = 1 }),
        "plain null" => command.Handle(_ => (string?)null),
        "function" => command.Handle((string name = "cod") => new Fish(name)),
        "function task" => command.Handle(CodAsync),
        "function value task" => command.Handle(() => new ValueTask<Fish>(CodAsync())),
        "function awaitable" => command.Handle(() => CodAsync().ConfigureAwait(false)),
        "function stream" => command.Handle((CancellationToken token, bool all) => Numbers()),
        "function interface" => command.Handle(IEnumerable<Fish> () => [Cod()]),
        _ => command.Handle(dynamic () => Cod()),
    };

    static async Task<string> TextOf(ReturnValue returned) => returned switch
    {
        { AsyncItems: { } items } => string.Join(" ", await items.ToListAsync()),
        { Value: IEnumerable<Fish> all } => string.Join(" ", all),
        _ => $"{returned.Value}",
    };

    Command Taking(Command command) =>
        command.UseReturnValue(async (returned, _) => taken.Add($"{returned.Type.Name}: {await TextOf(returned)}"));

    internal sealed record Fish(string Name)
    {
        public override string ToString() => Name;
    }

    [Command(Subcommands = [typeof(One)])]
    internal sealed partial class Pond : IDisposable
    {
        bool isDisposed;

        public void Dispose() => isDisposed = true;

        [Command]
        static Fish[] List() => [Cod()];

        [Command]
        static IAsyncEnumerable<int> Count() => Numbers();

        [Command]
        IEnumerable<Fish> Lazy()
        {
            yield return Cod();
            throw new InvalidOperationException(isDisposed ? "disposed" : "dry");
        }
    }

    [Command]
    internal sealed partial class One
    {
        static Task<Fish> RunAsync(CommandHost host)
        {
            host.Output.Write("ran");
            return CodAsync();
        }
    }
}
