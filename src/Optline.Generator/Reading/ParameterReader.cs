using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads one <c>[Option]</c> or <c>[Operand]</c> member.</summary>
internal sealed class ParameterReader(Scope scope, Candidate candidate, AttributeData attribute)
{
    private static readonly string[] PlainSettings = [.. Settings.PlainNames.Except(["Required"])];

    private readonly bool isOperand = attribute.Is(Known.Operand);
    private readonly Initializer initializer = candidate.Initializer(scope.Compilation);
    private ValueShape shape = ValueShape.Of(candidate.Type);

    private DefaultValue? foreignDefault;

    private bool HasStatedDefault =>
        (attribute.Setting("Default") ?? attribute.Setting("DefaultFrom")) is not null || foreignDefault is not null;

    private bool HasDefault => initializer.IsDefault || HasStatedDefault;

    /// <summary>The bound member, or null after a fault was reported.</summary>
    public BoundMember? Read(Access access)
    {
        scope.Faults.AddRange(OtherNames.In(attribute));
        ForeignAttributes.ReportConverter(scope, candidate, attribute);
        if (FindParser() is not { } parser)
            return null;
        ForeignAttributes.ReportOnEnum(scope, shape.Item);
        foreignDefault = DefaultReader.Honoured(scope, candidate, attribute, shape, initializer);
        var text = attribute.Text("Spec") ?? BareSpec();
        var site = attribute.Text("Spec") is null ? SpecSite.At(candidate.Symbol, text) : SpecSite.Of(attribute);
        if (site.Read(attribute, scope.Report) is not { } spec)
            return null;
        if (Completed(text, spec) is var whole && whole != text)
        {
            (text, site) = (whole, site.Extended(whole));
            if (site.Read(attribute, scope.Report) is not { } longer)
                return null;
            spec = longer;
        }
        if (!Fits(site, spec))
            return null;

        var settings = ReadSettings(spec, parser);
        var required = Required(isFlag: spec.Value is null) ?? (MustBeOptional() ? false : null);
        var requiredBySpec = isOperand && !spec.IsOptional && !HasDefault;
        if (required is { } stated && !(stated && requiredBySpec))
            settings.Add(new Setting("Required", new Scalar(stated)));

        var definition = new Definition(isOperand, text, DescriptionOf(spec), settings.ToEquatable());
        var member = MemberOf(access, definition, spec);
        return new BoundMember(member, [EntryOf(member, site, required ?? requiredBySpec)]);
    }

    private List<Setting> ReadSettings(Spec spec, FoundParser parser)
    {
        var reader = new SettingsReader(scope, candidate, attribute, shape) { Foreign = foreignDefault };
        var typed = reader.Read(spec, parser, initializer);
        foreignDefault = reader.Foreign;
        return [.. typed, .. attribute.Copy(PlainSettings), .. ForeignAttributes.Settings(scope, candidate, attribute)];
    }

    // The definition does not hold a computed default, so its spec or its set could make it required.
    private bool MustBeOptional() =>
        initializer.Kind == InitializerKind.Computed && (isOperand || scope.Type.IsOptionSet());

    private Entry EntryOf(ParameterMember member, SpecSite site, bool isRequired) =>
        new(candidate.Symbol.Name, member.Names(), isRequired, site)
        {
            Symbol = candidate.Symbol,
            Argument = attribute.Setting("Required") is null && attribute.Text("Spec") is not ['<', ..]
                ? candidate.Argument
                : null,
        };

    private Value? DescriptionOf(Spec spec)
    {
        var own = attribute.Text("Description");
        if (own is not null || spec.Description.Length > 0)
            return own is null or "" ? null : new Scalar(own);
        if (ForeignAttributes.DescriptionOf(scope, candidate) is { } foreign)
            return foreign;
        if (candidate.Summary(scope.Compilation) is { Length: > 0 } summary)
        {
            if (Descriptions.CheckSummary(summary, candidate.Symbol, attribute) is { } alias)
                scope.Report(alias);
            return new Scalar(summary);
        }
        Summaries.ReportIfInherited(scope, candidate.Symbol);
        return ForeignAttributes.Displayed(scope, candidate, "Name");
    }

    private Respelling? SpellingOf(Spec spec)
    {
        var spelling = new Respelling(Naming.Kebab(candidate.Symbol.Name), Naming.Natural(candidate.Symbol.Name));
        var isDoubleNegative = spec.Negations.Count > 0 && spelling.Natural.StartsWith("no-", StringComparison.Ordinal);
        var needsRespelling = spelling.Plain != spelling.Natural || isDoubleNegative;
        return attribute.Text("Spec") is null && needsRespelling ? spelling : null;
    }

    private ParameterMember MemberOf(Access access, Definition definition, Spec spec)
    {
        var isText = shape.Type.SpecialType == SpecialType.System_String;
        var key = new ParameterNames(spec, definition.Settings.AsPlain()).QualifiedKey;
        return new ParameterMember(access, definition, key, shape.ToModel(scope.Compilation), initializer)
        {
            HasStatedDefault = HasStatedDefault,
            StartsAsEmptyText = isText && initializer.Kind == InitializerKind.Empty,
            Spelling = SpellingOf(spec),
            StartCode = HasStatedDefault ? null : InitializerCode.Of(scope, candidate, access),
            StartPath = HasStatedDefault ? null : Initializers.PathOf(candidate.Member, scope.Compilation),
        };
    }

    private FoundParser? FindParser()
    {
        if (attribute.Setting("Parser") is not null)
            return Parsers.Own(scope, candidate, attribute) is { } own && Suits(own) ? own : null;
        if (Parsers.For(shape.Item) is { } parser)
            return parser;
        scope.Report(Problems.UnsupportedType, candidate.Symbol, shape.Item.TypeKind == TypeKind.Enum
            ? $"The enum '{shape.Item.Shown()}' has no members to choose from; add some"
            : $"No parser reads a '{shape.Item.Shown()}'; implement IParsable<T> on it, or set Parser; " +
                "for many values use an array, List<T> or Dictionary<TKey, TValue>");
        return null;
    }

    private bool Suits(FoundParser parser)
    {
        var reads = parser.Reads.WithoutNullable();
        var conversion = scope.Compilation.ClassifyCommonConversion(reads, shape.Item);
        if (conversion is { IsIdentity: true } or { IsImplicit: true, IsReference: true })
            return true;
        if (shape.IsMany && reads is IArrayTypeSymbol array && array.ElementType.Is(shape.Element))
            return true;
        if (reads.Is(shape.Type))
        {
            shape = ValueShape.Single(shape.Type);
            return true;
        }
        var remedy = $"give '{candidate.Symbol.Name}' one that reads a '{shape.Item.Shown()}'";
        var message = $"This parser reads a '{reads.Shown()}'; {remedy}";
        scope.Report(Problems.BadSetting, attribute.Location("Parser"), message);
        return false;
    }

    private bool Fits(SpecSite site, Spec spec)
    {
        var canBeNull = shape.IsMany || shape.Type.CanBeNull();
        var hasImplied = attribute.Setting("Implied") is not null;
        var misfit = SpecFit.Misfit(spec, shape.Item.MetadataName, shape.IsMany, canBeNull, hasImplied);
        if (misfit is not null)
            scope.Report(SpecAdvice.OnMisfit(site, spec, misfit));
        return misfit is null;
    }

    /// <summary>
    /// What the member says about being required, if it says anything.
    /// A flag is not required merely because a constructor takes it.
    /// </summary>
    private bool? Required(bool isFlag)
    {
        if (attribute.Scalar("Required") is bool stated)
            return stated;
        var isNeededByConstructor = candidate.Argument is { IsOptional: false, IsParams: false } && !isFlag;
        var isNeeded = candidate.Member.IsRequiredMember() || isNeededByConstructor;
        var isImplied = isNeeded && !HasStatedDefault && !IsWrittenAsOptional();
        return isImplied || candidate.Attribute(Known.Annotations + ".RequiredAttribute") is not null ? true : null;
    }

    private bool IsWrittenAsOptional() =>
        isOperand && attribute.Text("Spec")?.TrimStart().StartsWith("[", StringComparison.Ordinal) == true;

    private string BareSpec()
    {
        var name = Naming.Kebab(candidate.Symbol.Name);
        if (isOperand)
        {
            var placeholder = $"<{name}>{(shape.IsMany ? "..." : "")}";
            return Required(isFlag: false) == true ? placeholder : $"[{placeholder}]";
        }
        var isBoolean = shape is { IsMany: false, Item.SpecialType: SpecialType.System_Boolean };
        if (!isBoolean || attribute.Setting("Parser") is not null)
            return $"--{name} {Placeholder()}";
        return (NeedsNegation(name) ? "--[no-]" : "--") + name;
    }

    private string Placeholder() =>
        $"<{(shape.Item.Name == "KeyValuePair" ? "key=value" : Naming.Kebab(candidate.Symbol.Name))}>";

    /// <summary>
    /// The spec with the attribute's short name, and with a placeholder if the member cannot be a flag.
    /// </summary>
    private string Completed(string text, Spec spec)
    {
        var mayBeFlag =
            shape is { IsMany: false, Item.SpecialType: SpecialType.System_Boolean or SpecialType.System_Int32 };
        var lacksValue = spec.Value is null && !mayBeFlag && !spec.Text.EndsWith("...", StringComparison.Ordinal);
        var start = text.IndexOf(spec.Text, StringComparison.Ordinal);
        if (lacksValue)
            text = text.Insert(start + spec.Text.Length, " " + Placeholder());
        return attribute.Scalar("ShortName") is char letter and not '\0' ? text.Insert(start, $"-{letter}, ") : text;
    }

    private bool NeedsNegation(string name)
    {
        var on = new Scalar(true);
        var mayStartOn = initializer.Value == on || initializer.Kind == InitializerKind.Computed;
        if (mayStartOn || attribute.Scalar("Default") is true || shape.Type.CanBeNull())
            return true;
        var isComputed = attribute.Setting("DefaultFrom") is not null || initializer.MayBeReplaced;
        return (foreignDefault?.Value == on || isComputed) && !DefinedNames.Has(scope, "no-" + name);
    }
}
