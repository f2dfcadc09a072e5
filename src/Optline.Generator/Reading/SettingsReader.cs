using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Reads the settings of a parameter that depend on its type, and reports what the library would reject at start-up.
/// </summary>
internal sealed class SettingsReader(Scope scope, Candidate candidate, AttributeData attribute, ValueShape shape)
{
    /// <summary>The member's <c>[DefaultValue]</c>; null once one of its checks has refused it.</summary>
    public DefaultValue? Foreign { get; set; }

    public IEnumerable<Setting> Read(Spec spec, FoundParser parser, Initializer initializer)
    {
        CheckPlainSettings(spec);
        var fallback = Constant("Default") ?? initializer.Value;
        var checks = new AnnotationReader(scope, shape, parser, spec);
        checks.Read(candidate.Attributes);
        if (fallback is not null && checks.Refusal(fallback) is { } refusal)
        {
            var message =
                $"The default of '{candidate.Symbol.Name}' fails its own check ({refusal}); change one of them";
            scope.Report(Problems.BadSetting, candidate.Symbol, message);
        }
        return
        [
            .. Foreign is null ? OwnDefault(fallback, initializer) : ForeignDefault(Foreign, checks, spec),
            .. IfAny("Implied", Constant("Implied")),
            .. IfAny("Parser", checks.Parser.IsBuiltIn ? null : checks.Parser.Value),
            .. IfAny("Arity", checks.Arity),
            .. IfAny("Complete", Completer()),
            .. IfAny("CompleteAsync", AsyncCompleter()),
            .. IfAny("DefaultFrom", OfResult("DefaultFrom", shape.IsMany ? ArrayOf(shape.Element) : shape.Type)),
            .. IfAny("Answer", OfResult("Answer", scope.Compilation.GetSpecialType(SpecialType.System_String))),
        ];
    }

    private static Setting[] IfAny(string name, Value? value) => value is null ? [] : [new Setting(name, value)];

    // If a constructor may replace the initializer's value, a factory keeps help from showing a wrong default.
    private Setting[] OwnDefault(Value? value, Initializer initializer) =>
        value is not null && initializer.MayBeReplaced && attribute.Setting("Default") is null
            ? [new Setting("DefaultFactory", new Factory(value))]
            : IfAny("Default", value);

    private Setting[] ForeignDefault(DefaultValue given, AnnotationReader checks, Spec spec)
    {
        if (checks.Refusal(given.Value) is { } refusal)
        {
            var message = $"This default fails the member's own check ({refusal}); change one of them";
            ForeignAttributes.ReportIgnored(scope, given.Attribute, message);
            Foreign = null;
            return [];
        }
        // The library checks a plain Default at start-up. If that cannot be tried here, a factory avoids the throw.
        if (checks.Parser.IsBuiltIn && spec.Value?.Choices is null)
            return [new Setting("Default", given.Value)];
        var isShown = attribute.Setting("DefaultText") is null && attribute.Scalar("Secret") is not true;
        var text = IfAny("DefaultText", isShown ? new Scalar(given.Text) : null);
        return [new Setting("DefaultFactory", new Factory(given.Value)), .. text];
    }

    private void CheckPlainSettings(Spec spec)
    {
        var settings = attribute.Copy(Settings.PlainNames).AsPlain();
        var isCounter = spec.Value is null && shape.Item.SpecialType == SpecialType.System_Int32;
        var (hasParser, hasImplied) =
            (attribute.Setting("Parser") is not null, attribute.Setting("Implied") is not null);
        if (settings.MisfitFor(spec, shape.IsMany, isCounter, hasParser, hasImplied) is { Problem: var problem } misfit)
            Refuse(misfit.Setting, char.ToUpperInvariant(problem[0]) + problem[1..]);
        // Generated code uses angle brackets to mark an operand's key.
        else if (settings.Key is ['<', ..])
            Refuse("Key", "A key is a word without angle brackets, as in 'dry-run'");
    }

    private IEnumerable<ISymbol> Named(string setting, string name) =>
        scope.QualifiedMembers(attribute, setting).Concat(scope.StaticMembers(candidate.Symbol.ContainingType, name));

    private IArrayTypeSymbol ArrayOf(ITypeSymbol element) => scope.Compilation.CreateArrayTypeSymbol(element);

    /// <summary>The static method that a setting names, which makes a value from the result.</summary>
    private FromResult? OfResult(string setting, ITypeSymbol returned)
    {
        if (attribute.Text(setting) is not { } name)
            return null;
        bool Fits(ISymbol member) =>
            member is IMethodSymbol { IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None } result] } method
            && result.Type.Code() == Known.Result
            && scope.Converts(method.ReturnType, returned);
        if (Named(setting, name).FirstOrDefault(Fits) is { } found)
            return new FromResult(found.AsValue());
        Refuse(
            setting,
            $"{setting} names a static method; declare 'static {returned.Shown()} {name}(ParseResult result)'");
        return null;
    }

    private Value? Constant(string name)
    {
        if (attribute.Setting(name) is not { } constant)
            return null;
        if (Constants.As(shape, constant, item => Constants.As(scope, item, shape.Item)) is { } value)
            return value;
        var otherwise = name == "Default" ? "; for any other value " + DefaultValues.Otherwise : "";
        Refuse(name, $"{name} must be a constant of type '{shape.Item.Shown()}'{otherwise}");
        return null;
    }

    private StaticMember? Completer()
    {
        if (attribute.Text("Complete") is not { } name)
            return null;
        if (Named("Complete", name).FirstOrDefault(CanComplete) is { } method)
            return method.AsValue();
        var form = $"static IEnumerable<string> {name}(ParseResult line, string start)";
        Refuse("Complete", $"Complete names a static method; declare '{form}'");
        return null;
    }

    private AsyncCompleter? AsyncCompleter()
    {
        if (attribute.Text("CompleteAsync") is not { } name)
            return null;
        if (Named("CompleteAsync", name).FirstOrDefault(CanCompleteAsync) is { } method)
            return new(method.AsValue());
        var form = $"static Task<IEnumerable<string>> {name}(ParseResult line, string start, CancellationToken token)";
        Refuse("CompleteAsync", $"CompleteAsync names a static method; declare '{form}'");
        return null;
    }

    private bool CanComplete(ISymbol member) =>
        member is IMethodSymbol { Parameters.Length: 2 } method && TakesLine(method) && AreWords(method.ReturnType);

    private bool CanCompleteAsync(ISymbol member) =>
        member is IMethodSymbol { Parameters: [_, _, { RefKind: RefKind.None } token] } method
        && method.ReturnType is INamedTypeSymbol { Name: "Task" or "ValueTask", TypeArguments: [var words] }
        && TakesLine(method) && token.Type.Code() == Known.Token && AreWords(words);

    private static bool TakesLine(IMethodSymbol method) =>
        method is { IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None } line, var start, ..] }
        && line.Type.Code() == Known.Result && start.IsPlainText();

    private bool AreWords(ITypeSymbol type)
    {
        var words = scope.Compilation.GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T)
            .Construct(scope.Compilation.GetSpecialType(SpecialType.System_String));
        return type.IsReferenceType && scope.Converts(type, words);
    }

    private void Refuse(string setting, string message) =>
        scope.Report(Problems.BadSetting, attribute.Location(setting), message);
}
