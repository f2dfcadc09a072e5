using System.Text.Json.Nodes;
using Optline.Extending;
using Optline.Formats;

namespace Optline.Mcp;

/// <summary>A command as a tool: what an agent may give it, and what it gives back.</summary>
internal sealed class CommandTool
{
    /// <summary>A result that is no object stands under this name, since older clients take only objects.</summary>
    public const string ResultName = "result";

    public const string CutName = "truncated";

    private readonly ParseResult line;
    private readonly ResultJson? json;

    /// <param name="name">The tool's name.</param>
    /// <param name="path">The names of the subcommands that lead to the command.</param>
    /// <param name="command">The command.</param>
    /// <param name="line">The line that started the server.</param>
    public CommandTool(string name, List<string> path, Command command, ParseResult line)
    {
        (Name, Path, Command, this.line, json) = (name, path, command, line, ResultJson.Of(command));
        var names = new HashSet<string>();
        // A subcommand's key hides its parent's.
        foreach (var parameter in ParametersOf(command, isChosen: true).DistinctBy(each => each.Key))
        {
            var target = IsForAgents(parameter) ? Offered : Withheld;
            target[ToolList.FreeName(parameter.Key.Trim('<', '>'), names)] = parameter;
        }
        var schema = command.ReturnType is { } type ? json?.SchemaOf(type) : null;
        IsWrapped = schema is not null && schema["properties"] is null;
        OutputSchema = IsWrapped ? Wrapped(json!.SchemaOf(command.ReturnType!, "#/properties/" + ResultName)) : schema;
        OutputSchema?["type"] = "object";
    }

    public string Name { get; }

    public List<string> Path { get; }

    public Command Command { get; }

    public Dictionary<string, CommandParameter> Offered { get; } = [];

    /// <summary>The parameters that only the user can give.</summary>
    public Dictionary<string, CommandParameter> Withheld { get; } = [];

    public JsonNode? OutputSchema { get; }

    public bool IsWrapped { get; }

    /// <summary>Rules stand here, since clients drop a tool whose schema has alternatives at its root.</summary>
    public string Description
    {
        get
        {
            var rules = Line(Command).SelectMany(command => command.Rules)
                .Where(rule => rule.Parameters.Any(Offered.ContainsValue))
                .Select(rule => $"Rule: {rule.Description}.");
            var deprecation = Command.Deprecated is { } advice ? $"Deprecated. {advice}" : null;
            string?[] parts = [Command.Description, Command.Details, deprecation, .. rules];
            return string.Join('\n', parts.Where(part => !string.IsNullOrWhiteSpace(part)));
        }
    }

    public JsonObject InputSchema()
    {
        var supplied = line.ValuesFor(Command)
            .Where(value => value.Source.Kind != SourceKind.Default)
            .Select(value => value.Option).ToHashSet();
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(Offered.Select(each =>
                KeyValuePair.Create(
                    each.Key, (JsonNode?)ParameterSchema.Of(each.Value, supplied.Contains(each.Value))))),
            ["additionalProperties"] = false,
        };
        JsonNode[] required = [.. Offered.Where(each => each.Value.IsRequired && !supplied.Contains(each.Value))
            .Select(each => JsonValue.Create(each.Key))];
        if (required.Length > 0)
            schema["required"] = new JsonArray(required);
        return schema;
    }

    private static IEnumerable<Command> Line(Command? command) =>
        command is null ? [] : Line(command.Parent).Append(command);

    private static IEnumerable<CommandParameter> ParametersOf(Command? command, bool isChosen) => command is null
        ? []
        : command.Parameters
            .Where(parameter => isChosen || !parameter.IsOperand || command.Syntax.OperandsBeforeSubcommand)
            .Concat(ParametersOf(command.Parent, isChosen: false));

    private static JsonObject Wrapped(JsonNode schema) => new()
    {
        ["properties"] = new JsonObject { [ResultName] = schema, [CutName] = new JsonObject { ["type"] = "boolean" } },
    };

    private bool IsForAgents(CommandParameter parameter) =>
        parameter is { Sources: OptionSources.Any, IsHidden: false, IsRequest: false }
        && parameter.Definition.Spec != json?.FormatOption?.Spec;
}
