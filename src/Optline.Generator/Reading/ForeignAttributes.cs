using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Reads the .NET attributes that overlap with Optline's, such as <c>[Description]</c>. Optline's win where both are
/// present.
/// </summary>
internal static class ForeignAttributes
{
    private static readonly string[] UnusedOfDisplay = ["ShortName", "Prompt", "Order", "AutoGenerateField"];

    /// <summary>A command's description from <c>[Description]</c> or <c>[Display]</c>.</summary>
    public static string? DescriptionOf(Scope scope)
    {
        var display = scope.Type.Attribute(Known.Display);
        var description = scope.Type.Attribute(Known.Description)?.Text("Description");
        if (display?.Setting("ResourceType") is null)
            return description ?? display?.Text("Description") ?? display?.Text("Name");
        Report(scope, display, "A command's description is a constant; set Description in [Command]");
        return null;
    }

    /// <summary>The <c>[Description]</c> of the nearest base class that has one.</summary>
    public static string? InheritedDescriptionOf(INamedTypeSymbol type) =>
        type.AndBases().Select(each => each.Attribute(Known.Description)?.Text("Description")).FirstFound();

    public static void ReportConverter(Scope scope, Candidate member, AttributeData own)
    {
        if (member.Attribute(Known.TypeConverter) is not { } converter || own.Setting("Parser") is not null)
            return;
        var method = $"static {member.Type.Shown()} Parse{member.Symbol.Name}(string text)";
        var remedy = $"declare '{method}', and set Parser = nameof(Parse{member.Symbol.Name})";
        scope.Report(Problems.IgnoredValue, converter.Location(), $"Parsing does not use a TypeConverter; {remedy}");
    }

    /// <summary>Reports an attribute that was meant to give a member its value.</summary>
    public static void ReportIgnored(Scope scope, AttributeData attribute, string message) =>
        scope.Report(new Fault(Problems.IgnoredValue, attribute.Location(), message)
            .Offering("Remove the attribute", Edit.RemoveItem(attribute.Syntax())));

    /// <summary>A member's description from <c>[Description]</c> or <c>[Display]</c>.</summary>
    public static Value? DescriptionOf(Scope scope, Candidate member) =>
        member.Attribute(Known.Description)?.Text("Description") is { Length: > 0 } text
            ? new Scalar(text)
            : Displayed(scope, member, "Description");

    /// <summary>A text of <c>[Display]</c>, or the property of its resource type that the text names.</summary>
    public static Value? Displayed(Scope scope, Candidate member, string setting)
    {
        if (member.Attribute(Known.Display) is not { } display || display.Text(setting) is not { } text)
            return null;
        if (display.Scalar("ResourceType") is not INamedTypeSymbol resources)
            return new Scalar(text);
        var property = resources.GetMembers(text).FirstOrDefault(found =>
            found is IPropertySymbol { IsStatic: true, Type.SpecialType: SpecialType.System_String }
            && scope.CanReach(found));
        if (property is not null)
            return new Resource(new StaticMember(resources.Code(), property.Identifier()));
        var problem = $"'{resources.Name}' has no static string property '{text}' that generated code can see";
        Report(scope, display, $"{problem}; set {setting} in [Option]");
        return null;
    }

    /// <summary>The settings from .NET attributes that <paramref name="own"/> does not set.</summary>
    public static IEnumerable<Setting> Settings(Scope scope, Candidate member, AttributeData own)
    {
        foreach (var deprecation in Deprecation(member.Attribute(Known.Obsolete), own))
            yield return deprecation;
        if (own.Setting("Heading") is null && Displayed(scope, member, "GroupName") is { } heading)
            yield return new Setting("Heading", heading);
        const string Remedy = "say it in the spec or the settings of [Option]";
        var display = member.Attribute(Known.Display);
        if (Array.Find(UnusedOfDisplay, name => display?.Setting(name) is not null) is { } unused)
            Report(scope, display!, $"Parsing does not use Display's {unused}; {Remedy}");
    }

    public static Setting[] Deprecation(AttributeData? obsolete, AttributeData own) =>
        obsolete is not null && own.Setting("Deprecated") is null
            ? [new Setting("Deprecated", new Scalar(obsolete.Text("Message") ?? ""))]
            : [];

    /// <summary>
    /// Reports these attributes on a member that is an option set or a command, where they have no effect.
    /// </summary>
    public static void ReportOnGroup(Scope scope, IEnumerable<AttributeData> attributes)
    {
        const string Problem = "counts only on an option or operand; move it there";
        foreach (var attribute in attributes)
        {
            if (attribute.AttributeClass.FullName() is Known.Obsolete or Known.Description or Known.Display)
                Report(scope, attribute, $"{attribute.AttributeClass!.Name} {Problem}");
        }
    }

    /// <summary>Pairs of an enum member's name and the name that <c>[EnumMember]</c> gives it.</summary>
    public static List<string> LabelsOf(ITypeSymbol type) => [.. type.GetMembers().SelectMany(NameAndLabel)];

    /// <summary>Reports the attributes on an enum's members that its choices cannot honour.</summary>
    public static void ReportOnEnum(Scope scope, ITypeSymbol type)
    {
        if (type.TypeKind != TypeKind.Enum || !type.IsInSource(scope.Compilation))
            return;
        foreach (var member in type.GetMembers())
        {
            if (member.Attribute(Known.Obsolete) is { } obsolete)
            {
                var remedy = $"to stop offering '{member.Name}', list the others in [AllowedValues]";
                Report(scope, obsolete, "A choice cannot be deprecated; " + remedy);
            }
            if (LabelOf(member) is { } label && (!CanBeTyped(label) || IsOfAnother(member, label)))
            {
                var message = $"'{label}' cannot name this choice; give it a name of its own, with no comma";
                ReportIgnored(scope, member.Attribute(Known.EnumMember)!, message);
            }
        }
    }

    private static void Report(Scope scope, AttributeData attribute, string message) =>
        scope.Report(Problems.NotHonoured, attribute.Location(), message);

    public static string? LabelOf(ISymbol member) => member.Attribute(Known.EnumMember)?.Text("Value");

    private static bool CanBeTyped(string label) => label.Length > 0 && !label.Contains(',');

    public static string[] NameAndLabel(ISymbol member) =>
        LabelOf(member) is { } label && CanBeTyped(label) ? [member.Name, label] : [];

    private static bool IsOfAnother(ISymbol member, string label) => member.ContainingType.GetMembers()
        .Where(other => !other.Is(member))
        .SelectMany(other => new[] { other.Name, Naming.Kebab(other.Name), LabelOf(other) })
        .Contains(label, StringComparer.OrdinalIgnoreCase);
}
