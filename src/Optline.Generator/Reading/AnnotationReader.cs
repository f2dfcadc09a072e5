using System.Text.RegularExpressions;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;
using Optline.Text;

namespace Optline.Generator.Reading;

/// <summary>Turns DataAnnotations into checks on a parameter's parser.</summary>
internal sealed class AnnotationReader(Scope scope, ValueShape shape, FoundParser parser, Spec spec)
{
    private const string NothingToCheck =
        "A flag has no value to check; add a placeholder such as '<value>', or remove this attribute";

    /// <summary>
    /// The checks that can be tried on a constant at build time: each one's description and predicate.
    /// </summary>
    private readonly List<(object Expected, Func<object, bool> Holds)> trials = [];
    private int? fewest;
    private int? most;

    public FoundParser Parser { get; private set; } = parser;

    public Value? Arity => (fewest, most) switch
    {
        (null, null) => null,
        (_, null) => new Created(Known.Arity, new([new Scalar(fewest)])),
        _ => new Created(Known.Arity, new([new Scalar(fewest ?? 0), new Scalar(most)])),
    };

    public void Read(IEnumerable<AttributeData> attributes)
    {
        if (spec.Value is { } placeholder)
            AddTrialsOf(placeholder);
        foreach (var ofOneKind in attributes.Where(IsValidation).GroupBy(each => each.AttributeClass.FullName()))
        {
            var nearest = ofOneKind.First();
            if (Apply(nearest) is { } remedy)
                scope.Report(Problems.BadSetting, nearest.Location(), remedy);
        }
    }

    /// <summary>The "expected ..." text of the first check that a default fails; null if it passes them all.</summary>
    public string? Refusal(Value fallback)
    {
        var failed = trials.Where(trial => !Constants.In(fallback).All(trial.Holds));
        return failed.Select(trial => "expected " + trial.Expected).FirstOrDefault();
    }

    private static bool IsValidation(AttributeData attribute) =>
        attribute.AttributeConstructor is not null
        && attribute.AttributeClass!.AndBases().Any(type => KindOf(type) == "ValidationAttribute");

    private static string? KindOf(ITypeSymbol? type) =>
        type?.FullName() == $"{Known.Annotations}.{type?.Name}" ? type?.Name : null;

    private void AddTrialsOf(Placeholder placeholder)
    {
        if (placeholder is { HasRange: true, Min: var min, Max: var max })
            trials.Add((placeholder.TypeText[1..], value => value is not int n || (n >= min && n <= max)));
        var readsText = Parser is { IsBuiltIn: true, Reads.SpecialType: SpecialType.System_String };
        if (placeholder.Choices is { } choices && readsText)
            trials.Add((Messages.OneOf.With(string.Join(", ", choices)), value => choices.Contains(value)));
    }

    /// <summary>Adds the attribute's check, or says why it does not fit.</summary>
    private string? Apply(AttributeData attribute)
    {
        var (min, max) = (attribute.Scalar("MinimumLength") as int?, attribute.Scalar("MaximumLength") as int?);
        var length = attribute.Scalar("Length") as int?;
        return KindOf(attribute.AttributeClass) switch
        {
            "RequiredAttribute" => null,
            "RangeAttribute" or "RegularExpressionAttribute" or "AllowedValuesAttribute" or "DeniedValuesAttribute"
                when spec.Value is null => NothingToCheck,
            "RangeAttribute" => Range(attribute),
            "RegularExpressionAttribute" => Pattern(attribute.Text("Pattern") ?? ""),
            "AllowedValuesAttribute" => Listed(attribute, allowed: true),
            "DeniedValuesAttribute" => Listed(attribute, allowed: false),
            "StringLengthAttribute" => TextLength(min, max),
            "LengthAttribute" => Length(min, max),
            "MinLengthAttribute" => Length(length, null),
            "MaxLengthAttribute" => length is null or -1 ? null : Length(null, length),
            _ => Unchecked(attribute),
        };
    }

    private string? Unchecked(AttributeData attribute)
    {
        var name = attribute.AttributeClass!.Name;
        var message = $"Parsing does not check {name}; set Parser = nameof(a static ValueParser with a Where check)";
        scope.Report(Problems.NoEffect, attribute.Location(), message);
        return null;
    }

    private string? Range(AttributeData attribute)
    {
        if (RangeCheck.Of(attribute, Parser.Reads) is not { } range)
        {
            return $"This range does not suit a '{Parser.Reads.Shown()}'; " +
                "give two numbers, dates or times that the type holds, the smaller first";
        }
        trials.Add((range.Expected, range.Holds));
        return Use(range.Around(Parser.Value));
    }

    private string? Pattern(string pattern)
    {
        try
        {
            _ = new Regex(pattern);
        }
        catch (ArgumentException failure)
        {
            return $"This is no regular expression ({failure.Message.TrimEnd('.')}); correct it";
        }
        trials.Add((Messages.TextMatching.With(pattern), value => value is not string text || Matches(text, pattern)));
        return Use(new WithPattern(Parser.Value, pattern));
    }

    // A pattern that is too slow to try is left for the library to judge.
    private static bool Matches(string text, string pattern)
    {
        try
        {
            var anchored = @"\A(?:" + pattern + "(?x)\n)\\z";
            return Regex.IsMatch(text, anchored, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));
        }
        catch (RegexMatchTimeoutException)
        {
            return true;
        }
    }

    private string? Listed(AttributeData attribute, bool allowed)
    {
        var items = attribute.Items("Values").Where(item => !item.IsNull).ToList();
        var values = items.Select(item => Constants.As(scope, item, Parser.Reads)).Distinct().ToList();
        if (values.Count == 0 || values.Contains(null))
            return $"List one or more constants of type '{Parser.Reads.Shown()}'";
        var shown = items.Select(item => item.Value is bool ? Constants.Text(item.Value) : DefaultValues.Shown(item));
        var expected = (allowed ? Messages.OneOf : Messages.AnythingBut).With(string.Join(", ", shown));
        var texts = items.ConvertAll(item => Constants.Text(item.Value));
        trials.Add((expected, value => texts.Contains(Constants.Text(value)) == allowed));
        var listed = values.OfType<Value>().ToEquatable();
        return allowed
            ? Use(new WithOnly(Parser.Value, listed))
            : Use(new Without(Parser.Value, Parser.Reads.Code(), listed, expected));
    }

    private string? Length(int? min, int? max)
    {
        if (!shape.IsMany)
            return TextLength(min, max);
        var (least, greatest) = (min ?? fewest, max ?? most);
        if (least < 0 || greatest < Math.Max(least ?? 0, 1))
            return "A count runs from 0 or more to 1 or more; put the smaller first";
        (fewest, most) = (least, greatest);
        return null;
    }

    private string? TextLength(int? min, int? max)
    {
        if (Parser.Reads.SpecialType != SpecialType.System_String)
            return $"A '{Parser.Reads.Shown()}' has no length; use this attribute on a string";
        var (least, greatest) = (min ?? 0, max ?? int.MaxValue);
        if (least < 0 || greatest < least)
            return "A length runs from 0 up; put the smaller first";
        var characters = (max ?? least) == 1 ? Messages.OneCharacter : Messages.Characters;
        var expected = characters.With(Count(least, max));
        trials.Add((expected, value => value is not string text || (text.Length >= least && text.Length <= greatest)));
        return Use(new WithLength(Parser.Value, least, greatest, expected));
    }

    private static object Count(int least, int? most) => (least, most) switch
    {
        _ when least == (most ?? int.MaxValue) => Constants.Text(least),
        (_, null) => Messages.AtLeast.With(least),
        (0, { } greatest) => Messages.AtMost.With(greatest),
        (_, { } greatest) => Messages.FromTo.With(least, greatest),
    };

    private string? Use(Value checkedParser)
    {
        Parser = Parser with { Value = checkedParser };
        return null;
    }
}
