using Optline.Extending;

namespace Optline.Formats;

/// <summary>The formats of one command: its two options, and what they do to a run.</summary>
internal sealed class Formatting(Command command, FormatOptions options, ResultJson json)
{
    private static readonly string[] BuiltIn = ["table", "json", "jsonl", "tsv"];

    private readonly Dictionary<string, Func<Rows, TextWriter, Task>> own = new(options.Formats);

    private Option<string> Format => field ??= new($"{options.FormatNames} ({Choices()})", Sentences.FormatOption)
    {
        Global = true,
        Default = options.Default,
    };

    // Each command has other fields, so a variable or a file that served them all could only be wrong.
    private Option<string[]>? Fields => field ??= options.FieldsNames is null
        ? null
        : new(options.FieldsNames + " a,b", Sentences.FieldsOption)
        {
            Global = true,
            Sources = OptionSources.CommandLine,
            Complete = (line, _) => line.Command.ReturnType is { } type ? json.ShapeOf(type).Fields ?? [] : [],
        };

    public Command Attach()
    {
        json.FormatOption = Format;
        json.AttachTo(command);
        return command.Add(Fields is null ? [Format] : [Format, Fields])
            .TranslateDescriptions(Sentences.FormatOption, Sentences.FieldsOption)
            .DescribeResults(type => json.ShapeOf(type).Fields ?? [], type => json.SchemaTextOf(type))
            .Use(CheckFirst)
            .UseReturnValue(PrintAsync)
            .UseErrorPrinter(PrintErrors);
    }

    private string Choices()
    {
        var names = new List<string>(BuiltIn);
        foreach (var name in own.Keys)
            names.AddRange(names.Contains(name) ? [] : [name]);
        return string.Join('|', names);
    }

    private string[] AskedFields(ParseResult line) => (Fields is null ? null : line.Get(Fields)) ?? [];

    /// <summary>
    /// A wrong field, or a type that cannot be written, is found before the handler has done anything.
    /// </summary>
    private Task<int> CheckFirst(ParseResult line, Func<Task<int>> next)
    {
        if (line.Command.ReturnType is { } type)
            FieldNames.Resolve(AskedFields(line), json.ShapeOf(type).Fields, line.Command);
        else
            FieldNames.Resolve(AskedFields(line), [], line.Command);
        return next();
    }

    private async Task PrintAsync(ReturnValue returned, CancellationToken token)
    {
        var (line, format) = (returned.Result, returned.Result.GetRequired(Format));
        var rows = new Rows(returned, json, AskedFields(line), token);
        if (own.TryGetValue(format, out var write))
        {
            using var file = new OutputFile("-", line.Host);
            await write(rows, file.Writer).ConfigureAwait(false);
            return;
        }
        using var output = new Output(line);
        using var writer = WriterFor(format, rows, output, line.Host);
        await writer.WriteAllAsync().ConfigureAwait(false);
    }

    private static RowWriter WriterFor(string format, Rows rows, Output output, CommandHost host) => format switch
    {
        "json" or "jsonl" => new JsonWriter(rows, output, isLines: format == "jsonl"),
        "tsv" => new TsvWriter(rows, output),
        _ => new TableWriter(rows, output, host.OutputIsTerminal && host.Width > 1 ? host.Width : null),
    };

    private void PrintErrors(ErrorReport report)
    {
        // The rows so far come first, and must not be lost if the program now exits.
        Output.Flush(report.Result, isEnding: report.Errors.Count > 0);
        if ((report.Result?.Get(Format) ?? options.Default) is "json" or "jsonl")
            report.Host.Error.WriteLine(ErrorJson.Of(report));
        else
            report.PrintAsUsual();
    }
}
