using Optline.Extending;

namespace Optline.Settings;

/// <summary>Turns the words of <c>config set</c> into the value that a file holds.</summary>
internal static class ValueNodes
{
    /// <summary>The value, once the parser of each option that it would reach has taken it.</summary>
    public static SettingsNode Checked(ConfigKey key, string[] texts, Func<ParseError, Exception> refusal)
    {
        var node = Of(key.Options[0], texts);
        foreach (var option in key.Options)
        {
            if (option.Check(node) is { } error)
                throw refusal(error);
        }
        return node;
    }

    private static SettingsNode Of(CommandParameter option, string[] texts)
    {
        var isList = option.ValueType.IsArray && option.ValueType != option.ItemType;
        if (isList && option.Separator is { } separator && texts.Any(text => text.Contains(separator)))
        {
            // Only the option's parser knows whether quotes protect a separator.
            if (texts is [var whole] && whole.Contains('"'))
                return SettingsNode.FromText(whole);
            texts = [.. texts.SelectMany(text => text.Split(separator))];
        }
        return texts is [var only] && (!isList || (only.Length == 0 && option.Separator is not null))
            ? Item(option, only)
            : SettingsNode.FromItems(texts.Select(text => Item(option, text)));
    }

    /// <summary>A number or a truth value has no quotes, where the option takes one and JSON has it.</summary>
    private static SettingsNode Item(CommandParameter option, string text)
    {
        var type = option.ItemType;
        if (option.IsStructured)
            return Structured(text, option);
        var isPlain = type == typeof(decimal) || (type.IsPrimitive && type != typeof(char));
        var literal = SettingsNode.FromLiteral(text);
        return isPlain && literal.ToString() == text ? literal : SettingsNode.FromText(text);
    }

    private static SettingsNode Structured(string text, CommandParameter option)
    {
        try
        {
            return SettingsFormat.Json.Read(text);
        }
        catch (SettingsException fault)
        {
            var summary = option.Command.Translate(Sentences.NotJson, option.Name);
            throw new CommandException(summary, option.Command.ErrorExitCode)
            {
                Code = "invalid_value",
                Hint = fault.Message,
            };
        }
    }
}
