using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using Optline.Extending;
using Optline.Formats;

[assembly: TakesReturnValues("UseFormats")]

namespace Optline;

/// <summary>Prints what handlers return, for people and for scripts.</summary>
public static class FormatsExtensions
{
    /// <summary>
    /// Adds the global options <c>--format</c> and <c>--fields</c>, and prints the value that a handler returns as a
    /// table, JSON, JSON Lines or TSV. In the JSON formats, errors and warnings are JSON too.
    /// </summary>
    /// <example><code>
    /// return new Command("pond").UseFormats().Handle(() => new[] { new Fish("cod", 3) }).Run(args);
    ///
    /// record Fish(string Name, int Age);
    /// </code></example>
    [RequiresUnreferencedCode(ResultJson.NeedsContext)]
    [RequiresDynamicCode(ResultJson.NeedsContext)]
    public static Command UseFormats(this Command command) => command.UseFormats(new FormatOptions());

    /// <inheritdoc cref="UseFormats(Command)" path="/summary"/>
    /// <param name="command">The command, whose subcommands get the formats too.</param>
    /// <param name="options">Other names, another default, and formats of your own.</param>
    [RequiresUnreferencedCode(ResultJson.NeedsContext)]
    [RequiresDynamicCode(ResultJson.NeedsContext)]
    public static Command UseFormats(this Command command, FormatOptions options)
    {
        ArgumentNullException.ThrowIfNull(command);
        ArgumentNullException.ThrowIfNull(options);
        return new Formatting(command, options, ResultJson.WithReflection(options.ConfigureJson)).Attach();
    }

    /// <summary>Does the same without reflection, for Native AOT and trimmed programs.</summary>
    /// <param name="command">The command, whose subcommands get the formats too.</param>
    /// <param name="context">Has each type that a handler returns, or for a sequence the type of its items.</param>
    public static Command UseFormats(this Command command, JsonSerializerContext context) =>
        command.UseFormats(context, new FormatOptions());

    /// <inheritdoc cref="UseFormats(Command, JsonSerializerContext)" path="/summary"/>
    /// <param name="command">The command, whose subcommands get the formats too.</param>
    /// <param name="context">Has each type that a handler returns, or for a sequence the type of its items.</param>
    /// <param name="options">Other names, another default, and formats of your own.</param>
    public static Command UseFormats(this Command command, JsonSerializerContext context, FormatOptions options)
    {
        ArgumentNullException.ThrowIfNull(command);
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(options);
        // The context's generated code, which is the fastest, serves only its own options.
        JsonSerializerOptions Start() =>
            context.Options.PropertyNamingPolicy is not null && options.ConfigureJson is null
                ? context.Options
                : new(context.Options) { TypeInfoResolver = context };
        return new Formatting(command, options, new ResultJson(Start, options.ConfigureJson)).Attach();
    }
}
