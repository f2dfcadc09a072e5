namespace Optline.Generator.Model;

/// <summary>The facts about a member's type that are needed to move a value into and out of it.</summary>
/// <param name="Type">The member's type.</param>
/// <param name="Element">The type of one value.</param>
/// <param name="Collection">The kind of collection, if it holds many values.</param>
/// <param name="Item">The type of one value, less any nullable around it.</param>
internal sealed record Shape(string Type, string Element, Collection Collection, Item Item)
{
    public bool IsMany => Collection != Collection.None;

    public bool CanBeNull { get; init; }

    public bool IsOfNumbers { get; init; }

    /// <summary>Whether it is known to have an equality operator.</summary>
    public bool IsPrimitive { get; init; }

    public bool HasComparer { get; init; }
}

/// <param name="Code">The type.</param>
/// <param name="Choices">An enum's members.</param>
/// <param name="IsHidden">Whether the type is inaccessible to other code, as a private nested type is.</param>
internal sealed record Item(string Code, EquatableList<Choice> Choices, bool IsHidden)
{
    /// <summary>Its name, if it is a type of the namespace <c>System</c>.</summary>
    public string? SystemName { get; init; }
}

/// <summary>A member of an enum, and the words that unambiguously mean it.</summary>
internal sealed record Choice(EquatableList<string> Words, Value Value);

internal enum Collection
{
    None,
    Array,

    /// <summary>An interface that an array implements.</summary>
    Sequence,
    List,
    Set,
    ImmutableArray,
    Dictionary,
}
