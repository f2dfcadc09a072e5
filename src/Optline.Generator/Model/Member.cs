namespace Optline.Generator.Model;

/// <summary>A bound property, field or constructor parameter.</summary>
internal abstract record Member(Access Access)
{
    /// <summary>Whether turning the object into arguments would lose nothing of this member.</summary>
    public bool IsWrittenBack { get; init; } = Access.IsReadable;

    /// <summary>Whether it is obsolete as an error, so that only code that is itself obsolete can name it.</summary>
    public bool IsForbidden { get; init; }

    /// <summary>
    /// Its computed initializer, as an expression that means the same in generated code; null if there is none.
    /// </summary>
    public string? StartCode { get; init; }
}

/// <summary>How generated code can reach a member.</summary>
/// <param name="StaticOwner">The type of a static member; null for any other.</param>
/// <param name="Name">The identifier.</param>
/// <param name="IsReadable">Whether its value can be read back.</param>
/// <param name="IsSettable">Whether it can be set once the object exists.</param>
/// <param name="IsArgument">Whether a new object gets it through its own constructor.</param>
internal sealed record Access(string? StaticOwner, string Name, bool IsReadable, bool IsSettable, bool IsArgument)
{
    public bool IsInstance => StaticOwner is null;
}

/// <summary>An option or operand.</summary>
internal sealed record ParameterMember(
    Access Access, Definition Definition, string Key, Shape Shape, Initializer Initializer) : Member(Access)
{
    /// <summary>Whether an attribute gives it a default, which the result then holds.</summary>
    public bool HasStatedDefault { get; init; }

    public bool StartsAsEmptyText { get; init; }

    /// <summary>For an input or an output, the literal path that its initializer gives it.</summary>
    public string? StartPath { get; init; }

    public Respelling? Spelling { get; init; }

    /// <summary>Whether something other than its initializer may set its initial value.</summary>
    public bool HasUnknownStart => Initializer.MayBeReplaced && !HasStatedDefault;
}

/// <summary>What an <c>Option</c> or <c>Operand</c> is made from.</summary>
internal sealed record Definition(bool IsOperand, string Spec, Value? Description, EquatableList<Setting> Settings);

/// <summary>A shared option set. <c>HasStart</c> says that the member's initializer gives it values.</summary>
internal sealed record SetMember(
    Access Access, string Type, string? Prefix, EquatableList<Setting> Settings, bool HasStart) : Member(Access)
{
    /// <summary>The set's own model; null if it is in another project.</summary>
    public TypeModel? Contents { get; init; }

    /// <summary>For an optional set, the keys of its parameters, one of which must be given for it to exist.</summary>
    public EquatableList<string>? KeysIfOptional { get; init; }
}

/// <summary>A member that holds a parent command or, if it has a <c>SubcommandName</c>, a direct subcommand.</summary>
internal sealed record RelativeMember(Access Access, string Command, string Type, string? SubcommandName)
    : Member(Access)
{
    /// <summary>Whether it is a subcommand whose object has a <c>__Collect</c> method for its values.</summary>
    public bool CanBeCollected { get; init; }
}
