using Optline.Generator.Model;

namespace Optline.Generator.FastPath;

/// <summary>An option or operand as its command has it, with all that the sets around it have added.</summary>
/// <param name="Label">The member, after those that lead to it: <c>Target.Host</c>.</param>
/// <param name="Member">Its definition.</param>
/// <param name="Resolved">Its names and its plain settings.</param>
internal sealed record FastParameter(string Label, ParameterMember Member, ParameterNames Resolved)
{
    /// <summary>The index of its value among the reader's values.</summary>
    public int Index { get; private init; }

    public Spec Spec => Resolved.Spec;

    public bool IsRequired => !IsInOptionalSet
        && (Resolved.Settings.Required ?? (Spec.IsOperand && !Spec.IsOptional && Member.Default() is null));

    /// <summary>
    /// A line or a variable that gives such a parameter goes to the engine, so its set is always null.
    /// </summary>
    public bool IsInOptionalSet => Resolved.Settings.IsInOptionalSet;

    public bool IsInSet => Label.Contains('.');

    public bool IsGlobal => Resolved.Settings.Global == true;

    public string? Variable => Resolved.Settings.Env;

    /// <summary>
    /// Whether it may have an input or output that no source has named, which the run must guard too.
    /// </summary>
    public bool HasDefaultFile => Member.Shape.Item.Code is Known.InputFile or Known.OutputFile
        && (Member.Default() is not null || Member.Initializer.IsDefault || Member.StartCode is not null);

    /// <summary>The spec as the engine shows it if no other option is in the way.</summary>
    public Spec Respelled => Resolved.Respelled(_ => false);

    public List<string> Names => [.. Spec.Names, .. Resolved.Aliases];

    public List<string> Negations => [.. Spec.Negations, .. Resolved.AliasNegations];

    /// <summary>The parameters of some members, in the order of their values.</summary>
    public static List<FastParameter> Of(IEnumerable<Member> members) =>
        [.. members.SelectMany(In).Select((parameter, index) => parameter with { Index = index })];

    public Value? Setting(string name) => Member.Definition.Settings.Find(name);

    private static IEnumerable<FastParameter> In(Member member) => member switch
    {
        ParameterMember own => [new(own.Access.Name, own, own.Names())],
        SetMember { Contents: { } contents } set => contents.Members.SelectMany(In).Select(inner => inner.Within(set)),
        _ => [],
    };

    private FastParameter Within(SetMember set)
    {
        var given = set.Contents!.Settings.Concat(set.Settings);
        var shared = given.AsPlain() with
        {
            EnvPrefix = LowerSources.Of(given).EnvPrefix,
            IsInOptionalSet = set.KeysIfOptional is not null,
        };
        var settings = Resolved.Settings.Under(shared, Member.Default() is not null, Member.Shape.IsMany);
        return new(set.Access.Name + "." + Label, Member, new ParameterNames(Spec, settings).Within(set.Prefix));
    }
}
