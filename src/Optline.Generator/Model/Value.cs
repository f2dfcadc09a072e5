using System.Globalization;

namespace Optline.Generator.Model;

/// <summary>Something that generated code will evaluate. Only the writers know how it is spelled in C#.</summary>
internal abstract record Value;

/// <summary>Null, or a text, character, truth value or number.</summary>
internal sealed record Scalar(object? Constant) : Value
{
    /// <summary>The value as invariant text. It also tells 0.0 from -0.0, which are equal as objects.</summary>
    public string Text { get; } = Convert.ToString(Constant, CultureInfo.InvariantCulture);
}

/// <summary>A number that was fitted to a type, which its suffix names.</summary>
internal sealed record Number(string Digits, string Suffix) : Value;

/// <summary>An integer that has no literal. It is cut to what a native integer holds on the machine.</summary>
internal sealed record LargeNumber(string Type, string Digits) : Value;

/// <summary>A field, property or method, or a member of an enum.</summary>
internal sealed record StaticMember(string Type, string Name) : Value;

/// <summary>A value of an enum that no member has.</summary>
internal sealed record EnumNumber(string Type, string Digits) : Value;

internal sealed record TypeOf(string Type) : Value;

internal sealed record ListOf(EquatableList<Value> Items) : Value;

/// <summary>A new object.</summary>
internal sealed record Created(string Type, EquatableList<Value> Arguments) : Value;

/// <summary>A call of a type's <c>Parse</c> on a text, in the invariant culture.</summary>
internal sealed record Parsed(string Type, string Text) : Value;

/// <summary>A property that gives a preset of <c>Syntax</c> with switches that the fast path knows.</summary>
internal sealed record VariedPreset(StaticMember Property) : Value;

/// <summary>A call of a method without parameters.</summary>
internal sealed record Called(StaticMember Method) : Value;

/// <summary>A text from a resource class, which may lack it.</summary>
internal sealed record Resource(StaticMember Property) : Value;

/// <summary>A function that gives a value.</summary>
internal sealed record Factory(Value Result) : Value;

/// <summary>A lambda that passes the <c>ParseResult</c> to a method.</summary>
internal sealed record FromResult(StaticMember Method) : Value;

/// <summary>A lambda that awaits a method which completes a value, whatever kind of task that returns.</summary>
internal sealed record AsyncCompleter(StaticMember Method) : Value;

/// <summary>A property that is given a value.</summary>
internal sealed record Setting(string Name, Value Value);
