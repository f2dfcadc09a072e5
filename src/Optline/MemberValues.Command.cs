using Optline.Definition;

namespace Optline.Binding;

// These members use Command, so they are in the top layer and not in Binding.
public sealed partial class MemberValues
{
    /// <summary>
    /// Makes these values the defaults of the parameters that are added to <paramref name="command"/> from now on.
    /// </summary>
    public void UseAsDefaults(Command command)
    {
        var binding = command.draft.Binding ??= new BoundType();
        binding.Presets = parameter => WithDefault(parameter, command.draft.Parameters);
        binding.PresetSubcommand = (subcommand, type) =>
            subcommands?.GetValueOrDefault(type)?.UseForNewObject(subcommand);
    }

    /// <summary>
    /// The arguments that give the command these values, leaving out those that it would have anyway.
    /// </summary>
    public string[] ToArgs(Command command) => command.ToArgs(Stated(command.draft.Freeze()));

    private void UseForNewObject(Command command)
    {
        UseAsDefaults(command);
        command.draft.Binding!.KeepsPreset = parameter => EntryOf(parameter) is { IsUnset: false } or { Value: null };
    }

    private Parameter WithDefault(Parameter parameter, ParameterDrafts earlier)
    {
        if (EntryOf(parameter) is not { } entry)
            return parameter;
        var original = parameter.computeDefault is null ? parameter : parameter with { DefaultText = null };
        var value = entry.IsUnset || entry.Value is Array { Length: 0 } ? null : entry.Value;
        // An operand after one that takes any number of words cannot become optional.
        var mustStay = parameter.spec.IsOperand && earlier.Variadic is not null;
        return original.WithDefault(value, isRequired: parameter.Required && (mustStay || value is null));
    }
}
