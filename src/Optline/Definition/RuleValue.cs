using System.Globalization;
using Optline.Conversion;
using Optline.Streams;
using Optline.Text;

namespace Optline.Definition;

/// <summary>The value that a rule tests a parameter for, in that parameter's type.</summary>
internal sealed class RuleValue
{
    public readonly object Value;

    private readonly Slot slot;
    private readonly ValueParser parser;

    /// <summary>Throws if no line could give the parameter this value, since the rule would then never apply.</summary>
    public RuleValue(Slot slot, object stated)
    {
        this.slot = slot;
        parser = slot.Parser?.ItemParser ?? BuiltinParsers.For(slot.ItemType) ?? throw Misfit(stated);
        var value = Convert(stated);
        Value = value is null or Refusal || parser.Check(value) is not null ? throw Misfit(stated) : value;
    }

    /// <summary>The value as a user would type it.</summary>
    public string Text => slot.IsSecret ? Secrets.Mask : parser.Write(Value);

    /// <summary>Whether the parameter's value is this one, or is a list or a set of flags that holds it.</summary>
    public bool IsIn(object? actual) => actual switch
    {
        // A member that nothing gave a value holds its type's zero.
        null => slot.Parameter.type == slot.ItemType && IsZero(Value),
        Array items when slot.IsArray => items.Cast<object?>().Any(IsIn),
        Enum flags when Value is Enum flag && IsFlags && !IsZero(flag) => flags.HasFlag(flag),
        _ => actual.Equals(Value) || (actual is FileSystemInfo or IFileValue && IsWrittenAlike(actual)),
    };

    private bool IsFlags => Value.GetType().IsDefined(typeof(FlagsAttribute), inherit: false);

    private static bool IsNumber(object value) => value is decimal || value.GetType().IsPrimitive;

    private static bool IsZero(object value) =>
        (value is Enum || IsNumber(value)) && value is not char
        && ((IConvertible)value).ToDouble(CultureInfo.InvariantCulture) == 0;

    private bool IsWrittenAlike(object actual) => parser.Write(actual) == parser.Write(Value);

    private object? Convert(object stated)
    {
        var context = slot.Owner.ValueContext;
        if (stated is string text)
            return parser.Read(text, context);
        if (slot.ItemType.IsInstanceOfType(stated))
            return stated;
        // A number of another width keeps its value, whatever the radix or the unit of the parameter's own parser.
        var isNumeric = slot.ItemType.IsPrimitive || slot.ItemType == typeof(decimal);
        return isNumeric && IsNumber(stated)
            ? BuiltinParsers.For(slot.ItemType)?.Read(Invariant.Text(stated), context)
            : null;
    }

    private DefinitionException Misfit(object stated) => DefinitionException.In(slot.Spec,
        $"a rule tests it for '{Invariant.Text(stated)}', which is not one of its values; correct the rule");
}
