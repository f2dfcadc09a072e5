namespace Optline.Conversion;

/// <summary>The generic wrapper of a non-generic parser. The engine calls the inner parser directly.</summary>
internal sealed class Typed<T> : ValueParser<T>
{
    public Typed(ValueParser inner) => core = inner;

    public override IReadOnlyList<string> Choices => core.Choices;

    public override string? Hint => core.Hint;

    public override T Parse(string text) =>
        (T)Refusal.Unwrap(core.Read(text, ValueContext.Detached(Abbreviations.Prefix)))!;

    public override string Format(T value) => value is null ? "" : core.Write(value);
}
