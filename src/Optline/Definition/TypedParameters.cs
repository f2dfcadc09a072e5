using System.ComponentModel;
using Optline.Definition;

namespace Optline.Binding;

/// <summary>
/// For generated code, which makes parameters without their generic types because that is quicker: makes one anew with
/// its type. It is a class and no delegate, so that only a native program which asks for that links those types.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TypedParameters
{
    /// <summary>A new parameter for a key, of which an operand's is in angle brackets; null if there is none.</summary>
    protected abstract Parameter? Create(string key);

    internal Parameter For(Parameter own) =>
        own is InlineParameter && Create(own.Names.QualifiedKey) is { } typed ? typed.InPlaceOf(own) : own;
}
