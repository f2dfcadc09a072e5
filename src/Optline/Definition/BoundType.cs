using Optline.Binding;

namespace Optline.Definition;

/// <summary>What generated code records about a command.</summary>
internal sealed class BoundType
{
    /// <summary>The <c>[Command]</c> type that defined it.</summary>
    public Type? Type;

    /// <summary>Sets that type's static members, which its subcommands read without an instance.</summary>
    public Action<GivenValues>? AssignStatics;

    /// <summary>
    /// An <see cref="IServiceProvider"/>. Naming that type here would load its assembly in every program.
    /// </summary>
    public object? Services;

    /// <summary>Gives each parameter, as it is added, the value of an existing object as its default.</summary>
    public Func<Parameter, Parameter>? Presets;

    /// <summary>Does the same for a subcommand of a type, if the existing object holds one of that type.</summary>
    public Action<Command, Type>? PresetSubcommand;

    /// <summary>
    /// For such a subcommand, whether the new instance takes a parameter's value from the existing object.
    /// </summary>
    public Func<Parameter, bool>? KeepsPreset;

    public TypedParameters? Typed;
}
