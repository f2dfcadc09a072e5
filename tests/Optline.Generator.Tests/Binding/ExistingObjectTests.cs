using System.ComponentModel.DataAnnotations;

namespace Optline.Generator.Tests;

public sealed partial class ExistingObjectTests
{
    [OptionSet]
    sealed partial record Proxy([Option] string Host = "localhost", [Option] int Port = 1);

    [Command("app")]
    sealed partial class Settings
    {
        [Option] public required string User { get; set; }
        [Option, Range(1, 9)] public int Jobs { get; set; }
        [Option] public string Mode { get; set; } = "fast";
        [Option] public bool Color { get; set; } = true;
        [Option] public List<string> Tag { get; set; } = [];
        [OptionSet(Prefix = "proxy")] public Proxy Proxy { get; set; } = new();
        [Operand] public int First { get; set; }
        [Operand] public string? Second { get; set; }
    }

    [Command]
    partial struct Size
    {
        [Option] public int Width;
        [Option] public int Height;
    }

    [Fact]
    public void What_is_not_given_keeps_its_value()
    {
        var settings = new Settings { User = "ann", Mode = "slow", Tag = ["a"], Proxy = new Proxy("p", 2) };

        Assert.Same(settings, Settings.ParseIntoOrExit(["--jobs=3", "--proxy-port=5"], settings));
        Assert.Equal(("ann", 3, "slow", "a", new Proxy("p", 5)), (settings.User, settings.Jobs, settings.Mode, settings.Tag.Single(), settings.Proxy));
    }

    [Fact]
    public void Its_values_are_the_defaults_in_help()
    {
        Assert.False(Settings.TryParseInto(["--help"], new Settings { User = "ann", Mode = "slow", Proxy = new Proxy("p") }, out var result));

        Assert.Equal("--user <user> [default: ann]", result.Command.HelpFor("--user"));
        Assert.Equal("--mode <mode> [default: slow]", result.Command.HelpFor("--mode"));
        Assert.Equal("--proxy-host <host> [default: p]", result.Command.HelpFor("--proxy-host"));
    }

    [Fact]
    public void A_required_member_without_a_value_is_still_required_and_a_wrong_line_changes_nothing()
    {
        var settings = new Settings { User = null! };

        Assert.False(Settings.TryParseInto(["--mode=x"], settings, out var result));
        Assert.Equal((ErrorKind.MissingOption, "fast"), (result.Errors.Single().Kind, settings.Mode));
    }

    [Fact]
    public void A_value_that_a_check_would_refuse_is_kept_and_can_be_replaced()
    {
        Assert.Equal(20, Settings.ParseIntoOrExit([], new Settings { User = "ann", Jobs = 20 }).Jobs);
        Assert.Equal(2, Settings.ParseIntoOrExit(["--jobs=2"], new Settings { User = "ann", Jobs = 20 }).Jobs);
    }

    [Fact]
    public void A_struct_is_filled_by_reference()
    {
        var size = new Size { Width = 3 };
        Size.ParseIntoOrExit(["--height=4"], ref size);
        Assert.Equal((3, 4), (size.Width, size.Height));
    }

    [Fact]
    public void Arguments_leave_out_defaults_but_keep_operands_in_place()
    {
        var args = new Settings { User = "-a b", Color = false, Proxy = new Proxy(Port: 2), Second = "-x" }.ToArgs();

        Assert.Equal(["--user=-a b", "--no-color", "--proxy-port=2", "--", "0", "-x"], args);
        Assert.Equal(args, Settings.ParseOrExit(args).ToArgs());
    }
}
