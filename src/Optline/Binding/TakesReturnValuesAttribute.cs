namespace Optline.Extending;

/// <summary>
/// Names the methods of a package that call <see cref="Command.UseReturnValue"/>. In a project that calls one of them,
/// the build does not warn of a handler whose value is dropped. Nor does it in the assembly that has this attribute.
/// </summary>
/// <param name="methods">The names of the methods.</param>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class TakesReturnValuesAttribute(params string[] methods) : Attribute
{
    /// <summary>The names of the methods.</summary>
    public IReadOnlyList<string> Methods { get; } = methods;
}
