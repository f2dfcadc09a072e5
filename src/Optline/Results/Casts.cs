using Optline.Definition;

namespace Optline.Results;

/// <summary>Hands a value out as the type that was asked for.</summary>
internal static class Casts
{
    /// <summary>A spec's <c>int</c>, <c>float</c> and <c>date</c> do not say which .NET type they are, so their near kin are served too.</summary>
    public static object? To(Type type, object? value, Slot slot)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (value is null || type.IsInstanceOfType(value))
            return value;
        return value switch
        {
            int number when type == typeof(long) => (long)number,
            int number when type == typeof(double) => (double)number,
            double number when type == typeof(float) => (float)number,
            double number when type == typeof(decimal) => (decimal)number,
            DateOnly date when type == typeof(DateTime) => date.ToDateTime(default),
            _ => throw DefinitionException.In(slot.Spec, $"its value is a {value.GetType().Name}, not a {type.Name}; ask for that type, or change the definition"),
        };
    }
}
