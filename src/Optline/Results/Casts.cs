using Optline.Definition;

namespace Optline.Results;

/// <summary>Converts a value to the type that the caller asked for.</summary>
internal static class Casts
{
    /// <summary>
    /// Casts a value. A spec's <c>int</c>, <c>float</c> and <c>date</c> name no exact .NET type, so related types are
    /// allowed too.
    /// </summary>
    public static object? To(Type type, object? value, Slot slot)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (value is null || type.IsInstanceOfType(value))
            return value;
        return Widen(type, value) ?? throw DefinitionException.In(
            slot.Spec,
            $"its value is a {value.GetType().Name}, not a {type.Name}; ask for that type, or change the definition");
    }

    // Written as BuiltinParsers explains, so that Native AOT does not link DateTime into every program.
    private static object? Widen(Type type, object value)
    {
        if (type == typeof(long))
            return value is int whole ? (long)whole : null;
        if (type == typeof(double))
            return value is int whole ? (double)whole : null;
        if (type == typeof(float))
            return value is double real ? (float)real : null;
        if (type == typeof(decimal))
            return value is double real ? (decimal)real : null;
        if (type == typeof(DateTime))
            return value is DateOnly date ? date.ToDateTime(default) : null;
        return null;
    }
}
