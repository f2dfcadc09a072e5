using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes the statements that add parameters, sets and rules to a command or a set.</summary>
/// <param name="source">Receives the code.</param>
/// <param name="add">The code that starts each statement.</param>
/// <param name="mayBeUntyped">Whether a parameter with no settings is made without its generic type, which is
/// quicker.</param>
internal sealed class AdditionWriter(SourceWriter source, string add, bool mayBeUntyped = false)
{
    /// <summary>Beyond this, listing an enum's members would cost more than asking the runtime for them.</summary>
    private const int MostChoicesListed = 32;

    /// <summary>
    /// Writes the additions for a function. Its parameters are untyped where possible, like those of <c>On</c>.
    /// </summary>
    public static void WriteFor(SourceWriter source, RunMethod run)
    {
        new AdditionWriter(source, "command.Add(", mayBeUntyped: true).Write(run.Members, run.Rules);
        WriteExamples(source, run.Examples);
    }

    public static void WriteExamples(SourceWriter source, IEnumerable<Example> examples)
    {
        foreach (var (line, description) in examples)
            source.Line($"command.Example({Literals.Joined([line, description])});");
    }

    public void Write(IEnumerable<Member> members, IEnumerable<Rule> rules)
    {
        foreach (var member in members)
        {
            if (member is ParameterMember parameter)
                Write(parameter);
            else if (member is SetMember set)
                source.Line(add + Code(set) + ");");
        }
        foreach (var rule in rules)
        {
            var variant = rule.HigherSourceWins ? ".HigherSourceWins()" : "";
            source.Line($"{add}global::Optline.Rule.{rule.Kind}({ArgumentsOf(rule)}){variant});");
        }
    }

    /// <summary>The arms of a switch that makes each untyped parameter anew with its type, by its key.</summary>
    public static List<string> TypedTwins(IEnumerable<Member> members) =>
    [
        .. members.OfType<ParameterMember>().Where(member => OtherSettings(member).Count == 0)
            .GroupBy(member => member.Key, (_, same) => same.First())
            .Select(member => $"{Literals.Of(member.Key)} => {Creation(member, isUntyped: false)},"),
    ];

    private static string ArgumentsOf(Rule rule)
    {
        var members = rule.Members.Select(keys => keys.Count == 1
            ? Literals.Of(keys[0])
            : $"global::Optline.Extending.RuleAlternative.Of({Literals.Joined(keys)})");
        return string.Join(", ", rule.Value is null ? members : members.Append(rule.Value.Code()));
    }

    private static EquatableList<Setting> OtherSettings(ParameterMember member) =>
        member.Definition.Settings.Where(setting => setting != BoxableDefault(member)).ToEquatable();

    private static string Code(SetMember member)
    {
        var set = $"{member.Type}.__Create()" + member.Settings.InBraces(" with ");
        if (member.StartCode is not { } start)
            return member.HasStart ? $"{Known.Generated}.WithUnknownDefaults({set})" : set;
        var values = $"__start?.__Collect(new {Known.MemberValues}()) ?? new {Known.MemberValues}()";
        return $"{Known.Generated}.WithStart({set}, {Evaluating(member.Type + "?", start, values)})";
    }

    // A variable gives the expression the type that it had as an initializer.
    private static string Evaluating(string type, string start, string returned) =>
        $"static () => {{ {type} __start = {start}; return {returned}; }}";

    private static Setting? BoxableDefault(ParameterMember member)
    {
        var settings = member.Definition.Settings;
        var isBoxable = !member.Shape.IsMany && !settings.Any(setting => setting.Name == "DefaultFrom");
        return isBoxable ? settings.FirstOrDefault(setting => setting.Name == "Default") : null;
    }

    private static string Creation(ParameterMember member, bool isUntyped)
    {
        var (isOperand, spec, description, _) = member.Definition;
        var arguments = Literals.Of(spec) + (description is null ? "" : ", " + description.Code());
        var type = member.Shape.DefinitionType();
        return isUntyped
            ? $"{Known.Generated}.Untyped(typeof({type}), {arguments})"
            : $"new global::Optline.{(isOperand ? "Operand" : "Option")}<{type}>({arguments})";
    }

    private static bool IsReadByProgram(ParameterMember member) =>
        member.Definition.Settings.Any(setting => setting is { Name: "Parser", Value: not LabelledParser });

    private void Write(ParameterMember member)
    {
        var fallback = BoxableDefault(member);
        var settings = OtherSettings(member);
        var creation = Creation(member, isUntyped: mayBeUntyped && settings.Count == 0);
        var after = "";
        if (fallback is not null)
        {
            creation = $"{Known.Generated}.WithDefault({creation}";
            after = $", ({member.Shape.DefinitionType()})({fallback.Value.Code()}))";
        }
        if (member.StartCode is { } start)
        {
            creation = $"{Known.Generated}.WithInitializer({creation}";
            after += $", {Evaluating(member.Shape.Type, start, member.Shape.ToDefinition("__start"))})";
        }
        if (member.Spelling is var (plain, natural))
        {
            creation = $"{Known.Generated}.Respelled({creation}";
            after += $", {Literals.Joined([plain, natural])})";
        }
        if (member.Shape.Item is { Choices: { Count: > 0 and <= MostChoicesListed } choices }
            && !IsReadByProgram(member))
        {
            creation = $"{Known.Generated}.WithMembers({creation}";
            var pairs = choices.Select(choice => $"{Literals.Of(choice.Words[0])}, {choice.Value.Code()}");
            after += $", [{string.Join(", ", pairs)}])";
        }
        source.Creation(add + creation, settings, after + ");");
    }
}
