namespace Optline.Tests;

public class UnattendedTests
{
    readonly Command tool = new Command("app").UseNoColor().UseNoInput()
        .Add(
            new Option<bool>("--old") { Deprecated = "" },
            new Option<string>("--name <n>") { Prompt = "Name? ", Required = true })
        .Add(Sub("color").Handle(result => result.Host.Output.Write(result.UsesColor)))
        .Add(Sub("warn").Handle(result => result.Command.Warn("look")))
        .Add(Sub("fail").Handle(_ => throw new CommandException("no")))
        .Add(Sub("ask").Handle(result => result.Host.Output.Write(new Prompter(result.Host).Ask<int>("Age? "))));

    (int Code, string Text) Run(string line, bool isTerminal = true)
    {
        var host = new MemoryHost { IsTerminal = isTerminal, InputText = "7\n" };
        return (tool.Run(Words(line), host), host.OutputText + host.ErrorText);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("nonsense")]
    [InlineData("--name a --old color")]
    [InlineData("--name a warn")]
    [InlineData("--name a fail")]
    public void No_color_holds_for_one_run(string line)
    {
        Assert.DoesNotContain('\u001b', Run(line + " --no-color").Text);
        Assert.Contains('\u001b', Run(line).Text);
    }

    [Fact]
    public void A_handler_can_ask_whether_colour_is_on() => Assert.Equal(
        ["True", "False", "False"],
        [Run("--name a color").Text, Run(
            "--name a color --no-color").Text, Run("--name a color", isTerminal: false).Text]);

    [Theory]
    [InlineData("color")]
    [InlineData("--name a ask")]
    public void With_no_input_a_prompt_fails_as_it_does_without_a_terminal(string line)
    {
        Assert.Equal(Run(line, isTerminal: false), Run(line + " --no-input --no-color"));
        Assert.Equal((1, 0), (Run(line + " --no-input").Code, Run(line).Code));
    }

    [Fact]
    public Task They_last_after_ParseOrExit() => Task.Run(() =>
    {
        var host = new MemoryHost { IsTerminal = true };
        var command = App(host).UseNoInput().UseNoColor();
        command.ParseOrExit("--no-input", "--no-color");
        command.Warn("look");

        Assert.Equal((false, "app: look\n"), (new Prompter(host).CanAsk, host.ErrorText));
    });
}
