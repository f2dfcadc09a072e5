using System.Diagnostics;
using System.Reflection;

namespace Optline.Tests;

/// <summary>The files of a run, under each kind of host.</summary>
public class FileTests
{
    static readonly Operand<InputFile> From = new("<from>");
    static readonly Operand<OutputFile> To = new("<to>");

    public static TheoryData<string> Hosts => [.. Disk.Kinds];

    static int Copy(Disk disk, string from, string to, Func<InputFile, OutputFile, int> work) =>
        new Command("copy") { Host = disk.Host }.Add(From, To)
            .Handle(result => work(result.GetRequired(From), result.GetRequired(To))).Run(from, to);

    static int Lines(InputFile from, OutputFile to)
    {
        using var writer = to.Writer;
        // Limited, since a copy that reads its own output would never end.
        for (var i = 0; i < 9 && from.Reader.ReadLine() is { } line; i++)
            writer.Write(line + ";");
        return 0;
    }

    static int HeaderFirst(InputFile from, OutputFile to)
    {
        to.Writer.Write("header;");
        return Lines(from, to);
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void An_output_that_is_an_unread_input_is_refused(string host)
    {
        using var disk = new Disk(host) { ["a"] = "1\n2\n" };
        var (path, alias) = (disk.PathOf("a"), disk.AliasOf("a"));

        Assert.Equal((1, "1\n2\n"), (Copy(disk, path, path, Lines), disk["a"]));
        Assert.Equal((1, "1\n2\n"), (Copy(disk, path, path, HeaderFirst), disk["a"]));
        Assert.Equal((1, "1\n2\n"), (Copy(disk, path, alias, HeaderFirst), disk["a"]));
        Assert.Equal((1, "1\n2\n"), (Copy(disk, alias, path, Lines), disk["a"]));
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void Another_file_with_the_same_content_is_written(string host)
    {
        using var disk = new Disk(host) { ["a"] = "1\n2\n", ["b"] = "1\n2\n", ["c"] = "1\n2\n" };

        Assert.Equal((0, "1;2;"), (Copy(disk, disk.PathOf("a"), disk.PathOf("b"), Lines), disk["b"]));
        Assert.Equal((0, "header;1;2;"), (Copy(disk, disk.PathOf("a"), disk.PathOf("c"), HeaderFirst), disk["c"]));
        Assert.Equal("1\n2\n", disk["a"]);
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void A_file_that_the_output_made_is_not_read_as_the_input(string host)
    {
        using var disk = new Disk(host);

        Assert.Equal(1, Copy(disk, disk.PathOf("new"), disk.PathOf("new"), HeaderFirst));
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void An_input_whose_default_is_computed_late_is_safe_too(string host)
    {
        using var disk = new Disk(host) { ["a"] = "old" };
        var late = new Option<InputFile>("-i <file>") { DefaultFactory = () => new(disk.PathOf("a")) };
        var command = new Command("copy") { Host = disk.Host }.Add(late, To).Handle(result =>
        {
            result.GetRequired(To).Writer.Write("header;");
            return Lines(result.GetRequired(late), result.GetRequired(To));
        });

        Assert.Equal((1, "old"), (command.Run(disk.PathOf("a")), disk["a"]));
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void A_late_default_gets_its_content_back_and_another_output_keeps_what_a_failure_wrote(string host)
    {
        using var disk = new Disk(host) { ["a"] = "old", ["b"] = "other" };
        var late = new Option<InputFile>("-i <file>") { DefaultFactory = () => new(disk.PathOf("a")) };
        var command = new Command("copy") { Host = disk.Host }.Add(late, To).Handle(result =>
        {
            result.GetRequired(To).Writer.Write("new");
            return result.GetRequired(late).Path.Length;
        });

        command.Run(disk.PathOf("a"));
        command.Run(disk.PathOf("b"));
        Assert.Equal(("old", "new"), (disk["a"], disk["b"]));
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void An_input_that_only_a_callback_or_a_mapped_value_holds_is_safe_too(string host)
    {
        using var disk = new Disk(host) { ["a"] = "old", ["b"] = "other" };
        var mapped = new Option<Tuple<InputFile>>("-m <file>")
        {
            Parser = Values.For<InputFile>().Select(Tuple.Create),
        };
        var command = new Command("copy") { Host = disk.Host }
            .On("-i <file>", (InputFile _) => { })
            .Add(mapped, To)
            .Handle(result =>
        {
            result.GetRequired(To).Writer.Write("new");
            return 2;
        });

        Assert.Equal(
            (2, "old"), (command.Run("-i", disk.PathOf("a"), "-i", disk.PathOf("b"), disk.PathOf("a")), disk["a"]));
        Assert.Equal((2, "old"), (command.Run("-m", disk.PathOf("a"), disk.PathOf("a")), disk["a"]));
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    [InlineData("writing")]
    public void Two_outputs_that_are_one_file_are_refused_before_it_changes(string host)
    {
        using var disk = new Disk(host) { ["a"] = "old", ["b"] = "old" };
        var outputs = new Operand<OutputFile[]>("<to>...");
        var command = new Command("tee") { Host = disk.Host }.Add(outputs).Handle(result =>
            Array.ForEach(
                Array.ConvertAll(result.GetRequired(outputs), output => output.Writer), writer => writer.Write("new")));

        Assert.Equal((1, "old"), (command.Run(disk.PathOf("a"), disk.PathOf("b"), disk.PathOf("a")), disk["a"]));
        Assert.Equal((0, "new", "new"), (command.Run(disk.PathOf("a"), disk.PathOf("b")), disk["a"], disk["b"]));
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void After_the_run_a_file_goes_on_where_it_was(string host)
    {
        using var disk = new Disk(host) { ["a"] = "abc", ["b"] = "old" };
        (Stream From, Stream To) kept = default;
        Copy(disk, disk.PathOf("a"), disk.PathOf("b"), (from, to) =>
        {
            kept = (from.Stream, to.Stream);
            to.Stream.WriteByte((byte)from.Stream.ReadByte());
            return 0;
        });
        Assert.Equal("a", disk["b"]);

        kept.To!.Write("-"u8);
        kept.From!.CopyTo(kept.To);
        kept.From.Dispose();
        kept.To.Dispose();
        Assert.Equal("a-bc", disk["b"]);
    }

    [Fact]
    public void An_input_that_was_replaced_since_the_run_is_not_read_on()
    {
        using var disk = new Disk("process") { ["a"] = "abc", ["other"] = "xyz" };
        Stream? kept = null;
        Copy(disk, disk.PathOf("a"), "-", (from, _) => (kept = from.Stream).ReadByte() - 'a');
        File.Move(disk.PathOf("other"), disk.PathOf("a"), overwrite: true);

        Assert.Contains("cannot read", Assert.ThrowsAny<IOException>(() => kept!.ReadByte()).Message);
    }

    [Fact]
    public void A_host_that_cannot_read_its_outputs_empties_them_only_on_success()
    {
        using var disk = new Disk("writing") { ["b"] = "old" };
        int Ending(int code) => Copy(disk, "-", "b", (_, to) =>
        {
            to.Writer.Dispose();
            return code;
        });

        Assert.Equal((2, "old"), (Ending(2), disk["b"]));
        Assert.Equal((0, ""), (Ending(0), disk["b"]));
    }

    [Fact]
    public void What_another_writer_put_in_a_disposed_output_is_kept()
    {
        using var disk = new Disk("process") { ["b"] = "old" };
        Copy(disk, "-", disk.PathOf("b"), (_, to) =>
        {
            to.Writer.Dispose();
            disk["b"] = "theirs";
            return 2;
        });

        Assert.Equal("theirs", disk["b"]);
    }

    [Fact]
    public void One_output_that_is_refused_at_the_end_keeps_the_others_whole()
    {
        using var disk = new Disk("memory") { ["a"] = "1\n2\n", ["b"] = "old" };
        var outputs = new Operand<OutputFile[]>("<to>...");
        var command = new Command("copy") { Host = disk.Host }.Add(From, outputs).Handle(result =>
        {
            result.GetRequired(From).Reader.ReadLine();
            Array.ForEach(result.GetRequired(outputs), output => _ = output.Writer);
        });

        Assert.Equal((1, "1\n2\n", "old"), (command.Run("a", "b", "a"), disk["a"], disk["b"]));
    }

    [Fact]
    public void A_run_inside_another_settles_only_its_own_files()
    {
        using var disk = new Disk("process") { ["outer"] = "old", ["inner"] = "old", ["later"] = "old" };
        int Emptying(string name, Func<int> then) => Copy(disk, "-", disk.PathOf(name), (_, to) =>
        {
            to.Writer.Dispose();
            return then();
        });

        Emptying("outer", () =>
        {
            Emptying("inner", () => 0);
            new OutputFile(disk.PathOf("later")).Writer.Dispose();
            return 2;
        });
        Assert.Equal(("old", "", "old"), (disk["outer"], disk["inner"], disk["later"]));
    }

    [Fact]
    public void A_parse_inside_a_run_leaves_the_files_of_both_lines_safe()
    {
        using var disk = new Disk("console") { ["a"] = "old", ["b"] = "old", ["c"] = "old" };
        var code = Copy(disk, disk.PathOf("a"), "-", (from, _) =>
        {
            var inner = new Command("inner") { Host = disk.Host }.Add(From, To).Parse(disk.PathOf("b"), disk.PathOf("c"));
            Assert.Equal(from.Stream.ReadByte(), inner.GetRequired(From).Stream.ReadByte());
            inner.GetRequired(To).Writer.Dispose();
            Assert.Throws<UsageException>(() => new OutputFile(disk.PathOf("a")).Writer.Write("new"));
            Assert.Throws<UsageException>(() => new OutputFile(disk.PathOf("b")).Writer.Write("new"));
            return 2;
        });

        Assert.Equal((2, "old", "old", "old"), (code, disk["a"], disk["b"], disk["c"]));
    }

    [Fact]
    public void A_debugger_that_shows_the_files_changes_nothing()
    {
        using var disk = new Disk("process") { ["a"] = "old", ["b"] = "old" };
        var code = Copy(disk, disk.PathOf("a"), disk.PathOf("b"), (from, to) =>
        {
            Show(from, depth: 3);
            Show(to, depth: 3);
            return 0;
        });
        Assert.Equal((0, "old"), (code, disk["b"]));

        Copy(disk, disk.PathOf("a"), disk.PathOf("b"), (_, to) =>
        {
            Show(to.Writer, depth: 4);
            Assert.Equal("old", disk["b"]);
            return 2;
        });
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    public void Each_file_is_looked_at_a_few_times_however_many_there_are(int count)
    {
        var host = new CountingHost();
        var (inputs, outputs) = (new Option<InputFile[]>("-i <file>..."), new Option<OutputFile[]>("-o <file>..."));
        var names = Enumerable.Range(0, count).Select(i => $"{i}").ToList();
        var command = new Command("copy") { Host = host }.Add(inputs, outputs).Handle(result =>
            result.GetRequired(inputs).Zip(result.GetRequired(outputs)).Sum(pair => Lines(pair.First, pair.Second)));

        Assert.Equal(0, command.Run(["-i", .. names, "-o", .. names.Select(name => name + ".out")]));
        Assert.InRange(host.Opened, 2 * count, 10 * count);
    }

    [Fact]
    public void A_handler_reaches_its_hosts_files_by_naming_the_host_and_its_standard_streams_without()
    {
        var host = new MemoryHost { Files = { ["in"] = "file" }, InputText = "typed" };

        var code = App(host).Handle(_ =>
        {
            new OutputFile("out", host).Writer.Write(new InputFile("in", host).Reader.ReadToEnd());
            new OutputFile("-").Writer.Write(new InputFile("-").Reader.ReadToEnd());
        }).Run();

        Assert.Equal((0, "file", "typed"), (code, host.Files["out"], host.OutputText));
    }

    /// <summary>Evaluates every member that a debugger would, private ones too.</summary>
    static void Show(object? value, int depth)
    {
        const BindingFlags All = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        var members = depth == 0 || value is null or string ? [] : value.GetType().GetMembers(All);
        foreach (var member in members.Where(member => !member.IsDefined(typeof(DebuggerBrowsableAttribute))))
        {
            object? shown = null;
            void Evaluate() => shown = (member as PropertyInfo)?.GetValue(value) ?? (member as FieldInfo)?.GetValue(value);
            Record.Exception(Evaluate);
            Show(shown, depth - 1);
        }
    }

    sealed class CountingHost : CommandHost
    {
        public int Opened { get; private set; }

        public override Stream OpenRead(string path) => Counted(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(path)));

        public override Stream OpenWrite(string path) => Counted(new MemoryStream());

        Stream Counted(Stream stream)
        {
            Opened++;
            return stream;
        }
    }
}
