using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Optline.Extending;

namespace Optline.Formats;

/// <summary>How a program's results become JSON, for another package that sends them elsewhere.</summary>
public sealed class ResultJson
{
    internal const string NeedsContext = "Pass your JsonSerializerContext to UseFormats.";

    private static readonly ConditionalWeakTable<Command, ResultJson> Attached = [];

    private readonly Func<JsonSerializerOptions> start;
    private readonly Action<JsonSerializerOptions>? configure;
    private ConcurrentDictionary<Type, Shape>? shapes;

    internal ResultJson(Func<JsonSerializerOptions> start, Action<JsonSerializerOptions>? configure) =>
        (this.start, this.configure) = (start, configure);

    /// <summary>The option that chooses the format, which means nothing to such a package.</summary>
    public Parameter? FormatOption { get; internal set; }

    /// <summary>Made on first need, so that a line that prints no result does not load the serializer.</summary>
    private JsonSerializerOptions Options => field ??= CreateOptions();

    /// <summary>
    /// That of the nearest <c>UseFormats</c> at or above a command. Without one it uses reflection, or is null if the
    /// program has turned that off, as Native AOT does.
    /// </summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns the switch off.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns the switch off.")]
    public static ResultJson? Of(Command command)
    {
        ArgumentNullException.ThrowIfNull(command);
        for (var owner = command; owner is not null; owner = owner.Parent)
        {
            if (Attached.TryGetValue(owner, out var json))
                return json;
        }
        return JsonSerializer.IsReflectionEnabledByDefault ? WithReflection(null) : null;
    }

    /// <summary>The JSON Schema of a handler's type.</summary>
    /// <param name="type">The type.</param>
    /// <param name="location">Where the schema will stand in a larger one, for the references in it.</param>
    public JsonNode SchemaOf(Type type, string location = "#")
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentNullException.ThrowIfNull(location);
        return Schemas.Of(ShapeOf(type), location);
    }

    /// <summary>A returned value as rows, with all its fields.</summary>
    public Rows RowsOf(ReturnValue returned, CancellationToken cancellationToken = default) =>
        new(returned ?? throw new ArgumentNullException(nameof(returned)), this, [], cancellationToken);

    [RequiresUnreferencedCode(NeedsContext)]
    [RequiresDynamicCode(NeedsContext)]
    internal static ResultJson WithReflection(Action<JsonSerializerOptions>? configure) =>
        new(() => new JsonSerializerOptions { TypeInfoResolver = new DefaultJsonTypeInfoResolver() }, configure);

    internal void AttachTo(Command command) => Attached.AddOrUpdate(command, this);

    internal Shape ShapeOf(Type type) => (shapes ??= []).GetOrAdd(type, each => new Shape(each, Options));

    internal string SchemaTextOf(Type type) => SchemaOf(type).ToJsonString(new() { WriteIndented = true });

    private JsonSerializerOptions CreateOptions()
    {
        var options = start();
        if (options.IsReadOnly)
            return options;
        options.PropertyNamingPolicy ??= JsonNamingPolicy.CamelCase;
        configure?.Invoke(options);
        options.MakeReadOnly();
        return options;
    }
}
