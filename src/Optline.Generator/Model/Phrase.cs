using System.Globalization;

namespace Optline.Generator.Model;

/// <summary>
/// A sentence of the library's catalogue with what fills it, so that a program's wording can replace it.
/// </summary>
internal sealed record Phrase(string Sentence, EquatableList<Value> Arguments) : Value
{
    /// <summary>The sentence in English.</summary>
    public override string ToString() => string.Format(
        CultureInfo.InvariantCulture,
        Sentence,
        [.. Arguments.Select(argument => (argument as Scalar)?.Text ?? argument.ToString())]);
}
