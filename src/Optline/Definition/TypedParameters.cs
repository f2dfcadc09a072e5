using System.ComponentModel;
using Optline.Definition;

namespace Optline.Binding;

/// <summary>
/// Recreates a parameter with its generic type, for generated code, which makes untyped ones because that is quicker. A
/// class and not a delegate, so that Native AOT keeps those types only in programs that ask for them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TypedParameters
{
    /// <summary>Creates the parameter for a key (in angle brackets for an operand); null if there is none.</summary>
    protected abstract Parameter? Create(string key);

    internal Parameter For(Parameter own) =>
        own is InlineParameter && Create(own.Names.QualifiedKey) is { } typed ? typed.InPlaceOf(own) : own;
}
