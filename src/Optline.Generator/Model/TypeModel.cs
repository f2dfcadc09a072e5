using Optline.Generator.Diagnostics;

namespace Optline.Generator.Model;

/// <summary>The result of reading a type. There is no model if nothing can be generated for it.</summary>
internal sealed record TypeReading(TypeModel? Model, EquatableList<Fault> Faults, Location? Place);

/// <summary>
/// All that the writers need of a type. Models hold names and no symbols, so that equal ones mean equal output.
/// </summary>
/// <param name="Declaration">How to declare another part of the type.</param>
/// <param name="Command">The command's details; null for an option set.</param>
/// <param name="SetPrefix">An option set's own prefix.</param>
/// <param name="Settings">The settings that the empty command or set is created with.</param>
/// <param name="Members">The bound members, inherited ones first.</param>
/// <param name="Rules">Its rules.</param>
/// <param name="Arguments">The arguments of the type's own constructor; null if it has only the implicit one.</param>
/// <param name="TakenNames">Names that generated members must not have.</param>
internal sealed record TypeModel(
    Declaration Declaration,
    CommandModel? Command,
    string? SetPrefix,
    EquatableList<Setting> Settings,
    EquatableList<Member> Members,
    EquatableList<Rule> Rules,
    EquatableList<Argument>? Arguments,
    EquatableList<string> TakenNames)
{
    public Validation Validation { get; init; }

    public bool IsDisposable { get; init; }

    public bool HasErrors { get; init; }

    /// <summary>Whether the project's C# is 13 or later.</summary>
    public bool HasParamsCollections { get; init; }

    public bool IsReadable => Members.All(member => member.IsWrittenBack);

    public bool CanFillExisting =>
        !Declaration.IsStatic && IsReadable && Members.All(member => member.Access.IsSettable);
}

/// <summary>A type's name, and the declarations that lead to it, outermost first.</summary>
internal sealed record Declaration(
    string FileName,
    string? Namespace,
    EquatableList<Header> Headers,
    string Name,
    string Type,
    bool IsStatic,
    bool IsStruct);

internal sealed record Header(TypeKind Kind, bool IsRecord, string Name, EquatableList<string> TypeParameters);

/// <summary>
/// A constructor's argument. It has neither member nor service after an error, and no type if that is unknown.
/// </summary>
internal sealed record Argument(string Name, Member? Member, RefKind RefKind, string? Type)
{
    public RunArgument? Service { get; init; }
}

/// <summary>A rule attribute.</summary>
/// <param name="Kind">The name of the method that creates it.</param>
/// <param name="Members">The keys of each member that it names. An option set has several.</param>
/// <param name="HigherSourceWins">The setting of that name.</param>
internal sealed record Rule(string Kind, EquatableList<EquatableList<string>> Members, bool HigherSourceWins)
{
    /// <summary>The value that <c>RequiredIf</c> tests for.</summary>
    public Value? Value { get; init; }

    public IEnumerable<string> Keys => Members.SelectMany(keys => keys);
}

/// <summary>The parts of the model that a command has and an option set does not.</summary>
internal sealed record CommandModel(
    string? Name,
    string Description,
    EquatableList<Setting> Settings,
    EquatableList<Subcommand> Subcommands,
    EquatableList<MethodCommand> Methods,
    RunMethod? Run,
    Hook? Hook)
{
    /// <summary>Its name where another command lists it.</summary>
    public required Respelling SubcommandName { get; init; }

    public bool HasExternalCommands { get; init; }

    public EquatableList<Example> Examples { get; init; } = new([]);

    /// <summary>A <c>Run</c> that returns a value. It is the handler only where something takes that value.</summary>
    public RunMethod? RunIfTaken { get; init; }

    public bool HasSubcommands => Subcommands.Count + Methods.Count > 0 || HasExternalCommands;
}

/// <summary>
/// The facts that a parent lists about a subcommand, so that none of its code is JIT-compiled before it is chosen.
/// </summary>
internal sealed record Subcommand(string Type, Respelling Name, EquatableList<Setting> Settings, bool IsInSource);

/// <summary>Whether a type is an <c>IValidatableObject</c>, and whether its context needs no reflection.</summary>
internal enum Validation
{
    None,
    WithPlainContext,
    WithNamedContext,
}

/// <summary>
/// A type's <c>Configure</c> method. Unless the user declared it in full, generated code declares it with this
/// <c>PartialParameter</c>.
/// </summary>
internal sealed record Hook(string? PartialParameter, bool IsImplemented)
{
    /// <summary>The JSON files that it adds; null if it does more than add those and literal text for help.</summary>
    public EquatableList<JsonFile>? Files { get; init; }
}
