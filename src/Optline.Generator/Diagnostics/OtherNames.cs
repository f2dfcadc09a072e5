using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Optline.Generator.Diagnostics;

/// <summary>Other parsers' API names, and what to write in Optline instead.</summary>
internal static class OtherNames
{
    private const string InSpec = "put every name in the spec, as in \"-v, --verbose\"";

    /// <summary>The names that have a direct replacement in Optline.</summary>
    private static readonly Dictionary<string, string> Synonyms = Table(
        ("AddOption AddArgument AddCommand AddSubcommand", "Add"),
        ("SetAction SetHandler OnExecute OnExecuteAsync", "Handle"),
        ("Invoke Execute", "Run"),
        ("InvokeAsync ExecuteAsync", "RunAsync"),
        ("GetValue GetValueForOption GetValueForArgument", "Get"),
        ("GetRequiredValue", "GetRequired"),
        ("UnmatchedTokens Remaining", "Rest"),
        ("HelpText", "Description"),
        ("IsRequired", "Required"),
        ("IsHidden", "Hidden"),
        ("DefaultValue", "Default"),
        ("DefaultValueFactory", "DefaultFrom"),
        ("Recursive Inherited", "Global"),
        ("EnvironmentVariable", "Env"));

    private static readonly Dictionary<string, string> Remedies = Table(
        ("Options Arguments", "pass each option, operand and subcommand to the command's Add"),
        ("AddGlobalOption", "set Global = true on the option, and pass it to Add"),
        ("Aliases AddAlias LongName", InSpec),
        ("Separator", "write a list as the placeholder, as in \"--ports p,q\""),
        ("OneOrMore AllowMultipleArgumentsPerToken", "end the spec with '...', as in \"--tags <tag>...\""),
        ("ZeroOrMore", "leave Arity out, and write a spec such as \"[<files>...]\" or \"--tags [<tag>...]\""),
        ("ZeroOrOne ExactlyOne", "leave Arity out; an operand in square brackets is optional, as in \"[<file>]\""),
        ("Min Max", "put [Length(min, max)] on a collection, or [Range(min, max)] on a number"),
        ("FlagCounter", "end the spec of an int with '...', as in \"-v...\""),
        ("SetName", "put [AtMostOne(nameof(A), nameof(B))] on the type"),
        ("Group", "put [AtLeastOne(nameof(A), nameof(B))] on the type"),
        ("MetaValue MetaName HelpName",
            "name it in the spec: \"--out <file>\", \"<file>\", or if optional \"[<file>]\""),
        ("IsDefault", "set DefaultCommand on the parent"),
        ("CustomParser", "set Parser = Values.From(text => ...)"),
        ("Validators AddValidator", "set a Parser with a check, as Values.Int32.InRange(1, 10), or add a Rule.Check"),
        ("AcceptOnlyFromAmong FromAmong", "list the choices in the spec, as in \"--mode (fast|safe)\""),
        ("TreatUnmatchedTokensAsErrors", "set Syntax = Syntax.Default with { KeepUnknown = true }"));

    public static Fault? Explain(SimpleNameSyntax name, string owner)
    {
        var text = name.Identifier.ValueText;
        var problem = $"{owner} has no '{text}'";
        if (Remedies.TryGetValue(text, out var remedy))
            return new Fault(Problems.WhatToWrite, name.GetLocation(), $"{problem}; {remedy}");
        return !Synonyms.TryGetValue(text, out var ours)
            ? null
            : new Fault(Problems.WhatToWrite, name.GetLocation(), $"{problem}; write '{ours}'")
                .Offering($"Write '{ours}'", Edit.Replace(name.Identifier.GetLocation(), ours));
    }

    /// <summary>
    /// Checks an attribute's arguments. The generator calls this, since no analyzer runs in a build with an invalid
    /// attribute.
    /// </summary>
    public static IEnumerable<Fault> In(AttributeData attribute)
    {
        if (attribute.Syntax()?.ArgumentList is not { } list)
            return [];
        var type = attribute.AttributeClass!;
        var unknown = list.Arguments.Select(argument => argument.NameEquals?.Name)
            .Where(
                name => name is not null && type.AllMembers().All(member => member.Name != name.Identifier.ValueText));
        var owner = $"[{type.Name.Replace("Attribute", "")}]";
        return unknown.Select(name => Explain(name!, owner)).Append(OfFirstArgument(list)).OfType<Fault>();
    }

    private static Fault? OfFirstArgument(AttributeArgumentListSyntax list)
    {
        object? At(int place) => list.Arguments.ElementAtOrDefault(
            place) is { NameEquals: null, Expression: LiteralExpressionSyntax literal }
            ? literal.Token.Value
            : null;
        if (At(0) is not (char or int))
            return null;
        var first = list.Arguments[0];
        if (At(0) is not char letter)
            return OfPosition(first);
        var spec = At(1) is string name ? $"-{letter}, --{name.TrimStart('-')}" : $"-{letter}";
        Edit?[] second = At(1) is string ? [Edit.RemoveItem(list.Arguments[1])] : [];
        return new Fault(Problems.WhatToWrite, first.GetLocation(), $"One spec holds every name; write \"{spec}\"")
            .Offering($"Write \"{spec}\"", [Edit.Literal(first.Expression, spec), .. second]);
    }

    // Removing numbers that are out of order would swap the operands.
    private static Fault OfPosition(AttributeArgumentSyntax number)
    {
        const string Problem = "Operands take their words in the order declared";
        var positions = PositionsIn(number.FirstAncestorOrSelf<TypeDeclarationSyntax>());
        var isInOrder = positions.SequenceEqual(positions.OrderBy(position => position));
        var remedy = isInOrder ? "remove this number" : "sort the members by their numbers, and then remove those";
        return new Fault(Problems.WhatToWrite, number.GetLocation(), $"{Problem}; {remedy}")
            .Offering("Remove the number", isInOrder ? Edit.RemoveItem(number) : null);
    }

    private static List<int> PositionsIn(SyntaxNode? type) =>
    [
        .. from attribute in type?.DescendantNodes().OfType<AttributeSyntax>() ?? []
           where attribute.Name.ToString().Contains("Operand")
           let first = attribute.ArgumentList?.Arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax
           where first?.Token.Value is int
           select (int)first.Token.Value!,
    ];

    private static Dictionary<string, string> Table(params (string Names, string Text)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' ').Select(name => (name, row.Text)))
            .ToDictionary(row => row.name, row => row.Text);
}
