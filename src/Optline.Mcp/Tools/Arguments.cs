using System.Text.Json;
using Optline.Extending;

namespace Optline.Mcp;

/// <summary>Turns the arguments of a call into values by key. The command's own parsers judge them later.</summary>
internal static class Arguments
{
    /// <exception cref="RefusedCallException">One is not the agent's to give, or they are too large.</exception>
    public static Dictionary<string, object?> For(
        CommandTool tool, IDictionary<string, JsonElement> arguments, int mostBytes)
    {
        if (arguments.Sum(each => each.Key.Length + (long)Length(each.Value)) > mostBytes)
            throw new RefusedCallException($"the arguments are larger than the limit of {mostBytes} bytes");
        var values = new Dictionary<string, object?>();
        foreach (var (name, value) in arguments)
        {
            var parameter = tool.Offered.GetValueOrDefault(name) ?? throw Refusal(tool, name);
            try
            {
                values[parameter.Key] = ValueOf(parameter, value, mayBeList: ParameterSchema.IsList(parameter));
            }
            catch (InvalidOperationException)
            {
                throw new RefusedCallException($"'{name}' holds half of a surrogate pair, which is no text");
            }
        }
        return values;
    }

    private static int Length(JsonElement value) => System.Text.Encoding.UTF8.GetByteCount(value.GetRawText());

    private static RefusedCallException Refusal(CommandTool tool, string name)
    {
        const int MostShown = 80;
        if (tool.Withheld.TryGetValue(name, out var withheld) && !withheld.IsHidden)
            return new($"'{name}' cannot be given in a call; only the user can set it");
        var hint = TerminalText.Nearest(name, tool.Offered.Keys) is { } nearest ? $"did you mean '{nearest}'?"
            : tool.Offered.Count > 0 ? "the arguments are: " + string.Join(", ", tool.Offered.Keys)
            : "this tool takes none";
        return new($"unknown argument '{TerminalText.Fit(TerminalText.Escape(name), MostShown)}'; {hint}");
    }

    private static object? ValueOf(CommandParameter parameter, JsonElement value, bool mayBeList) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.Array when mayBeList || !parameter.IsStructured =>
                value.EnumerateArray().Select(item => ValueOf(parameter, item, mayBeList: false)).ToList(),
            _ when parameter.IsStructured => value.GetRawText(),
            JsonValueKind.Object =>
                value.EnumerateObject().GroupBy(member => member.Name).ToDictionary(
                    members => members.Key, members => ValueOf(parameter, members.Last().Value, mayBeList: false)),
            JsonValueKind.String => value.GetString(),
            // A number keeps its value, whatever the radix or the unit of the parameter's parser.
            JsonValueKind.Number when ParameterSchema.TypeOf(parameter) == "integer"
                && value.TryGetDecimal(out var number)
                && decimal.IsInteger(number) && (number != 0 || value.GetDouble() == 0) => number,
            _ => value.GetRawText(),
        };
}

/// <summary>A call is wrong in a way that needs no process to find out.</summary>
internal sealed class RefusedCallException(string message) : Exception(message);
