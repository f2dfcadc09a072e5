using Optline.Definition;
using Optline.Results;
using Optline.Text;

namespace Optline.Output;

/// <summary>Builds the help text of a parameter or a rule.</summary>
internal static class SlotText
{
    private const string DefaultMark = "{default}";

    /// <summary>
    /// The spec as written, without any type. An operand has square brackets only if it is really optional.
    /// </summary>
    public static string Label(Slot slot) => Label(slot, slot.IsRequired);

    public static string Label(Slot slot, bool asRequired)
    {
        var spec = slot.Spec;
        var text = WithoutType(spec.Text, slot);
        if (!spec.IsOperand || spec.IsOptional != asRequired)
            return text;
        return asRequired ? text.Remove(text.LastIndexOf(']'), 1)[1..] : "[" + text + "]";
    }

    /// <summary>An option's main name with its value, as a usage line shows it.</summary>
    public static string Synopsis(Slot slot) => slot.Spec.Name + WithoutType(slot.Spec.ValueText, slot);

    /// <summary>The description as written, or for a built-in option without one the library's.</summary>
    public static string Written(Slot slot) => slot.Builtin switch
    {
        _ when slot.Parameter.description.Length > 0 => slot.Owner.Entry.Translated(slot.Parameter.description),
        Builtin.Help => Messages.ShowHelp.Said(),
        Builtin.Version => Messages.ShowVersion.Said(),
        Builtin.Completion => Messages.PrintCompletion.Said(),
        Builtin.Describe => Messages.PrintReference.Said(),
        _ => "",
    };

    /// <summary>The description alone, with <c>{default}</c> filled in.</summary>
    public static string Summary(Slot slot)
    {
        if (!StatesDefault(slot))
            return Written(slot);
        var fallback = ValueText.OfDefault(slot) ?? ValueText.OfUnlistedDefault(slot);
        return Written(slot).Replace(DefaultMark, fallback, StringComparison.Ordinal);
    }

    /// <summary>The description with all that the definition knows: range, choices, default, variable.</summary>
    public static string Description(Slot slot)
    {
        var text = WithHint(Summary(slot).TrimEnd(), slot.Parser?.Hint);
        text = WithHint(text, slot.Parameter.arity?.ToString());
        foreach (var tag in Tags(slot))
            text += " " + tag.ToString();
        return text.TrimStart(' ');
    }

    /// <summary>A further line for each choice, if any of them has a meaning.</summary>
    public static string Meanings(Slot slot)
    {
        var choices = new List<string>(slot.Parser?.Choices ?? []);
        string Line(string choice) =>
            "\n  " + (slot.Parser!.MeaningOf(choice) is { } meaning ? Messages.Meaning.Fill(choice, meaning) : choice);
        var hasMeanings = choices.Exists(choice => slot.Parser!.MeaningOf(choice) is not null);
        return hasMeanings ? string.Concat(choices.ConvertAll(Line)) : "";
    }

    public static Message DeprecatedTag(string advice) =>
        advice.Length == 0 ? Messages.DeprecatedTag : Messages.DeprecatedWithAdviceTag.With(Phrases.Advice(advice));

    private static List<Message> Tags(Slot slot)
    {
        var (parameter, tags) = (slot.Parameter, new List<Message>());
        if (slot.Parser?.Choices is { Count: > 0 } choices && slot.Spec.Value!.Choices is null && Meanings(slot) == "")
            tags.Add(Messages.ChoicesTag.With(string.Join(", ", choices)));
        if (RepeatsUnseen(slot))
            tags.Add(Messages.RepeatableTag);
        if (slot.Spec.Negations is [var opposite] && !opposite.StartsWith("--no-", StringComparison.Ordinal))
            tags.Add(Messages.OppositeTag.With(opposite));
        if (slot.IsRequired && slot.IsOption)
            tags.Add(Messages.RequiredTag);
        if (!slot.IsRequired && !StatesDefault(slot) && ValueText.OfDefault(slot) is { } fallback)
            tags.Add(Messages.DefaultTag.With(fallback));
        if (!ValueText.IsEmpty(parameter.implied) && !slot.IsSecret)
            tags.Add(Messages.AloneTag.With(ValueText.Of(slot, parameter.implied)));
        if (slot.Variable is not null)
            tags.Add(VariableTag(slot.Variable, parameter.EnvSeparator));
        if (parameter.settings.Deprecated is { } advice)
            tags.Add(DeprecatedTag(advice));
        if (parameter.Hidden)
            tags.Add(Messages.HiddenTag);
        return tags;
    }

    /// <summary>Whether an option may be repeated, although its spec does not show that it takes many.</summary>
    private static bool RepeatsUnseen(Slot slot)
    {
        var showsMany = slot.Spec.TakesManyWords || slot.Spec.Text.EndsWith("...", StringComparison.Ordinal);
        return slot.IsOption && slot.Accumulates && !showsMany && slot.Parser is not { yieldsItems: true };
    }

    private static bool StatesDefault(Slot slot) =>
        slot.Parameter.description.Contains(DefaultMark, StringComparison.Ordinal);

    private static string WithoutType(string text, Slot slot) => slot.Spec.Value is { TypeText.Length: > 0 } value
        ? text.Replace(value.TypeText + ">", ">", StringComparison.Ordinal)
        : text;

    // "1 to 10" can follow a comma. "must exist", "- for standard input" and any hint after a sentence get brackets.
    private static string WithHint(string text, string? hint)
    {
        if (string.IsNullOrWhiteSpace(hint))
            return text;
        if (text.Length == 0)
            return hint;
        string[] demands =
            [Messages.MustExist.Split(' ')[0] + " ", Messages.MustExist.Said(), Messages.MustNotBeEmpty.Said()];
        var isDemand = Array.Exists(demands, demand => hint.StartsWith(demand, StringComparison.Ordinal));
        var standsApart = text[^1] is '.' or '!' or '?' or ':' || hint[0] == '-' || isDemand;
        return (standsApart ? Messages.Aside : Messages.Comma).Fill(text, hint);
    }

    private static Message VariableTag(string variable, char separator) =>
        separator == '\0' ? Messages.VariableTag.With(variable) : Messages.ListVariableTag.With(variable, separator);
}
