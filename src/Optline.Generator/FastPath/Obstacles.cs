using Optline.Generator.Model;

namespace Optline.Generator.FastPath;

/// <summary>
/// Finds what keeps a command from having a fast path. Each result completes the sentence "... because".
/// </summary>
internal static class Obstacles
{
    public static string? Of(TypeModel type) => type switch
    {
        { HasErrors: true } => Chain.HasErrors,
        { Command.Hook: { IsImplemented: true, Files: null } } => $"its {Known.Hook} method may change it",
        { Validation: not Validation.None } => "it implements IValidatableObject",
        { Command: { } command } => OfContents(type)
            ?? OfRules(type.Rules, type.Members)
            ?? OfSettings([.. type.Settings, .. command.Settings], FastPathSettings.OfCommand, "it")
            ?? (command.Run is null ? null : Of(command.Run)),
        _ => OfContents(type) ?? OfRules(type.Rules, []) ?? OfSettings(type.Settings, FastPathSettings.OfSet, "it"),
    };

    public static string? Of(MethodCommand method) =>
        OfSettings(method.Settings, FastPathSettings.OfCommand, "it") ?? Of(method.Run);

    public static string? Of(HandleCall call) => call.Chain switch
    {
        { Obstacle: { } obstacle } => obstacle,
        _ when call.Run.Arguments.Any(argument => argument is ParentArgument) => "its handler takes a parent command",
        _ => Of(call.Run),
    };

    private static string? Of(RunMethod run) => run switch
    {
        { Completion: Completion.Awaitable } => "its handler returns an awaitable that is no task",
        _ => run.Arguments.Select(OfArgument).FirstFound() ?? OfMembers(run.Members) ?? OfRules(run.Rules, run.Members),
    };

    private static string? OfRules(IEnumerable<Rule> rules, IEnumerable<Member> members)
    {
        if (rules.Any(rule => rule.Value is not null))
            return "its rule [RequiredIf] tests a value";
        var parameters = FastParameter.Of(members);
        return rules.FirstOrDefault(
            rule => rule.Keys.Any(key => RuleWriter.MemberOf(parameters, key) is null)) is { } far
            ? $"its rule [{far.Kind}] is about the options of a set or of another command"
            : null;
    }

    private static string? OfContents(TypeModel type) =>
        type.Arguments?.Select(argument => argument.Service is null ? null : Takes("constructor", argument.Service))
            .FirstFound()
        ?? OfMembers(type.Members);

    private static string? OfArgument(RunArgument argument) =>
        argument is MemberArgument or ParentArgument or { Type: Known.Token or Known.Host }
            ? null
            : Takes("handler", argument);

    private static string Takes(string taker, RunArgument argument) =>
        $"its {taker} takes '{argument.Type.Replace("global::", "")}'";

    private static string? OfMembers(IEnumerable<Member> members) =>
        members.Select(OfGroup).FirstFound() ?? FastParameter.Of(members).Select(OfParameter).FirstFound();

    private static string? OfGroup(Member member) => member switch
    {
        RelativeMember { SubcommandName: not null } => $"'{member.Access.Name}' holds a subcommand",
        SetMember { Contents: null } => $"the set of '{member.Access.Name}' is in another project",
        SetMember { HasStart: true } => $"the set of '{member.Access.Name}' starts from an object",
        SetMember { Contents: { } contents } set => Of(contents) is { } inner
            ? $"the set of '{set.Access.Name}' has none, since {inner}"
            : OfSettings(set.Settings, FastPathSettings.OfSet, $"'{set.Access.Name}'"),
        _ => null,
    };

    private static string? OfParameter(FastParameter parameter)
    {
        var (label, spec) = ($"'{parameter.Label}'", parameter.Spec);
        string[] taught = [.. FastPathSettings.OfParameter, .. FastPathSettings.OfGivenParameter];
        if (OfSettings(parameter.Member.Definition.Settings, taught, label) is { } untaught)
            return untaught;
        if (parameter.HasDefaultFile && !parameter.IsReadable())
            return label + " has a default file, and only the engine can read it";
        if (spec.IsOperand && (spec.IsTrailing || spec.Words > 1))
            return label + " is an operand that follows '--' or takes several words";
        if (MayBeRefused(parameter, "Default") || MayBeRefused(parameter, "Implied"))
            return $"only the engine can tell whether the parser of {label} takes its default or implied value";
        if (parameter.Names.Find(IsUnusualName) is { } name)
            return $"{label} has the name '{name}', which changes how other words are read";
        return parameter.IsRequired && !parameter.IsReadable()
            ? label + " is required, and only the engine can read it"
            : null;
    }

    /// <summary>
    /// Whether the engine might reject the definition because a check refuses its default or implied value. Most checks
    /// were already tried at build time.
    /// </summary>
    private static bool MayBeRefused(FastParameter parameter, string setting)
    {
        if (parameter.Setting(setting) is not { } value)
            return false;
        var items = (value as ListOf)?.Items ?? new([value]);
        var isChoice = parameter.Spec.Value?.Choices is not { } choices || items.All(item => IsAmong(item, choices));
        return !isChoice || HasUntriedCheck(parameter.Setting("Parser"), setting, parameter.Member.Shape.Item);
    }

    private static bool IsAmong(Value value, IEnumerable<string> choices) => value switch
    {
        StaticMember member => choices.Contains(Naming.Kebab(member.Name), StringComparer.OrdinalIgnoreCase),
        _ => choices.Contains((value as Scalar)?.Text ?? (value as Number)?.Digits),
    };

    private static bool HasUntriedCheck(Value? parser, string setting, Item item) => parser switch
    {
        StaticMember or Called => true,
        WithPattern when item.Code != "string" => true,
        CheckedParser check => setting != "Default" || HasUntriedCheck(check.Parser, setting, item),
        _ => false,
    };

    private static bool IsUnusualName(string name) =>
        name is ['/', ..] or ['-', >= '0' and <= '9', ..] || (name[1] != '-' && !Spec.IsShort(name))
        || (name.Length > 4 && name.Skip(2).All(letter => letter == name[2]));

    private static string? OfSettings(IEnumerable<Setting> settings, string[] taught, string owner) =>
        settings.FirstOrDefault(setting => !taught.Contains(setting.Kind())) is { } other
            ? $"{owner} sets {other.Name}"
            : null;
}
