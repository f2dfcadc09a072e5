using System.Reflection;

namespace Optline.Generator.Tests;

/// <summary>Writes a program for CommandLineParser, and for Optline as the migration page says to.</summary>
static class ClpPort
{
    public const string Syntax = "Syntax.DotNet with " +
        "{ ResponseFiles = false, FlagValues = false, ColonValues = false, SeparatorEndsList = true }";

    const int ProgramCount = 150;
    const int LinesEach = 80;

    public static IEnumerable<PortedLine> ReadRandomLines(Random random)
    {
        var programs = Enumerable.Range(0, ProgramCount).Select(i => new ClpProgram(random, $"P{i}")).ToList();
        var theirs = PeerTests.Compile("using CommandLine;" + Peer.Shared + string.Concat(programs.Select(Theirs)));
        var build = new Build(Peer.Shared + string.Concat(programs.Select(Ours)), analyze: false);
        Assert.True(build.Diagnostics.IsEmpty, string.Join("\n", build.Diagnostics.Select(Build.Describe)));
        var ours = build.Load();
        return programs.SelectMany(program => Enumerable.Repeat(program, LinesEach))
            .Select(program => ReadLine(random, program, theirs, ours))
            .OfType<PortedLine>();
    }

    static PortedLine? ReadLine(Random random, ClpProgram program, Assembly theirs, Assembly ours)
    {
        var (typist, verb) = (new ClpTypist(random, program), random.Pick(program.Verbs));
        var words = typist.Type(verb);
        if (ReadByTheirs(theirs, program, words) is not { } expected)
            return null;
        var host = new MemoryHost();
        var command = (Command)ours.GetType(program.Type)!.GetMethod("CreateCommand", [])!.Invoke(null, null)!;
        var actual = PeerTests.Noted(ours, () => command.On(host).Run(words));
        var shown = string.Join(" ", verb.Members.Select(TheirAttribute)) + " " + host.ErrorText.Split('\n')[0];
        return new PortedLine(shown, words, typist.HasSlip, expected, actual, IsWarnedOf: host.ErrorText.Length > 0);
    }

    static string? ReadByTheirs(Assembly theirs, ClpProgram program, string[] words)
    {
        var go = theirs.GetType(program.Type + "Main")!.GetMethod("Go")!;
        try
        {
            return PeerTests.Noted(theirs, () => go.Invoke(null, [words]));
        }
        catch (TargetInvocationException)
        {
            // A line on which it throws is not one that it accepts.
            return null;
        }
    }

    static string Theirs(ClpProgram program)
    {
        var types = Joined(program.Verbs.Select(verb => verb.Type));
        return string.Concat(program.Verbs.Select(TheirVerb)) + $$"""
            public static class {{program.Type}}Main
            {
                public static void Go(string[] args) => new Parser(settings =>
                {
                    settings.AllowMultiInstance = {{Code(program.AllowsRepeats)}};
                    settings.EnableDashDash = {{Code(program.EndsAtDashes)}};
                    settings.CaseInsensitiveEnumValues = {{Code(program.IgnoresCaseOfEnums)}};
                }).ParseArguments<{{types}}>(args).WithParsed(options => ((IRunnable{{program.Type}})options).Run());
            }

            interface IRunnable{{program.Type}} { int Run(); }

            """;

        string TheirVerb(ClpVerb verb) => $$"""
            {{VerbAttribute(verb)}}
            public class {{verb.Type}} : IRunnable{{program.Type}}
            {
                {{Lines(verb.Options.Concat(verb.Values).Select(member => TheirAttribute(member) + Property(member)))}}
                public int Run() => {{Note(verb, member => member.Property)}};
            }

            """;
    }

    static string VerbAttribute(ClpVerb verb)
    {
        var aliases = verb.Alias is null ? "null" : $"new[] {{ \"{verb.Alias}\" }}";
        return verb.Name is null ? "" : $"[Verb(\"{verb.Name}\", {Code(verb.IsDefault)}, {aliases})]";
    }

    static string TheirAttribute(ClpMember member)
    {
        var arguments = Joined(
        [
            If(member.Position, $"{member.Position}"),
            If(member.Letter, $"'{member.Letter}'"),
            If(member.Long, $"\"{member.Long}\""),
            member.IsRequired ? "Required = true" : null,
            member.Kind == ClpKind.Counter ? "FlagCounter = true" : null,
            If(member.Default, $"Default = {member.Default}"),
            If(member.Min, $"Min = {member.Min}"),
            If(member.Max, $"Max = {member.Max}"),
            If(member.Separator, $"Separator = '{member.Separator}'"),
            If(member.Group, $"Group = \"{member.Group}\""),
            If(member.SetName, $"SetName = \"{member.SetName}\""),
        ]);
        return $"[{(member.Position is null ? "Option" : "Value")}({arguments})]";
    }

    static string Ours(ClpProgram program)
    {
        const string AsBefore = $"static Syntax AsBefore => {Syntax};";
        if (!program.HasVerbs)
            return OurClass(program.Verbs[0], "\"app\", Syntax = nameof(AsBefore)", AsBefore);
        var settings = Joined(
        [
            "\"app\", Syntax = nameof(AsBefore)",
            $"Subcommands = [{Joined(program.Verbs.Select(verb => $"typeof({verb.Type})"))}]",
            program.Verbs[0].IsDefault ? $"DefaultCommand = \"{program.Verbs[0].Name}\"" : null,
        ]);
        var verbs = program.Verbs.Select(
            verb => OurClass(verb, Joined([$"\"{verb.Name}\"", If(verb.Alias, $"Aliases = [\"{verb.Alias}\"]")])));
        return $"[Command({settings})] public partial class {program.Type} {{ {AsBefore} }}\n{string.Concat(verbs)}";
    }

    static string OurClass(ClpVerb verb, string settings, string more = "") => $$"""
        [Command({{settings}})] {{OurGroup(verb)}} {{OurSets(verb)}}
        public partial class {{verb.Type}}
        {
            {{more}}
            {{Lines(verb.Members.Where(member => !IsInOurSet(member, verb)).Select(member => OurMember(member, verb)))}}
            {{Lines(verb.Sets.Where(NeedsOptionSet).Select(set => OurSet(set, verb)))}}
            public int Run() => {{Note(verb, member => OurValue(member, verb))}};
        }

        """;

    static bool NeedsOptionSet(List<ClpMember> set) => set is not [{ IsRequired: false }];

    static bool IsInOurSet(ClpMember member, ClpVerb verb) =>
        verb.Sets.Exists(set => NeedsOptionSet(set) && set.Contains(member));

    static string OurSet(List<ClpMember> set, ClpVerb verb) => $$"""
        [OptionSet] public partial class {{set[0].SetName}}Set { {{Lines(set.Select(each => OurMember(each, verb)))}} }
        [OptionSet(Optional = true)] public {{set[0].SetName}}Set? {{set[0].SetName}} { get; set; }
        """;

    static string OurValue(ClpMember member, ClpVerb verb) =>
        IsInOurSet(member, verb) ? $"({member.SetName} ?? new()).{member.Property}" : member.Property;

    static string OurGroup(ClpVerb verb)
    {
        var group = verb.Options.FindAll(option => option.Group is not null);
        return group.Exists(option => option.Default is not null) ? "" : Rule("AtLeastOne", NamesOf(group));
    }

    static string OurSets(ClpVerb verb) => Rule(
        verb.Sets.TrueForAll(set => set.Exists(option => option.IsRequired)) ? "ExactlyOne" : "AtMostOne",
        verb.Sets.ConvertAll(set => NeedsOptionSet(set) ? set[0].SetName! : set[0].Property));

    static List<string> NamesOf(List<ClpMember> members) => members.ConvertAll(member => member.Property);

    static string Rule(string name, List<string> members) =>
        members.Count == 0 ? "" : $"[{name}({Joined(members.Select(member => $"nameof({member})"))})]";

    static string OurMember(ClpMember member, ClpVerb verb)
    {
        var followsOptional = verb.Values.Exists(value => !value.IsRequired && value.Position + 1 == member.Position);
        var hasLateDefault = followsOptional && member.Default is not null;
        var hasOwnParser = member.Separator is not (null or ',');
        var settings = Joined(
        [
            $"\"{(member.Position is null ? OurOption(member) : OurOperand(member))}\"",
            member is { IsRequired: true, Group: null, Position: null } ? "Required = true" : null,
            hasOwnParser ? $"Parser = nameof({member.Property}List)" : null,
            hasLateDefault ? $"DefaultFrom = nameof({member.Property}Default)" : null,
        ]);
        return Lines(
        [
            $"[{(member.Position is null ? "Option" : "Operand")}({settings})]",
            If(member.Min, $"[MinLength({member.Min})]"),
            If(member.Max, $"[MaxLength({member.Max})]"),
            Property(member),
            hasLateDefault ? OurLateDefault(member) : If(member.Default, $"= {member.Default};"),
            hasOwnParser ? OurListParser(member) : null,
        ]);
    }

    static string OurLateDefault(ClpMember value)
    {
        var (type, none) = value.IsSequence ? ("string[]", "[]") : (value.Type, "default");
        var choice = $"result.Has(\"a{value.Position - 1}\") ? {value.Default} : {none}";
        return $"static {type} {value.Property}Default(ParseResult result) => {choice};";
    }

    static string OurListParser(ClpMember member)
    {
        var (type, parser) = member.Kind == ClpKind.Numbers ? ("int", "Int32") : ("string", "String");
        return $"static ValueParser<{type}[]> {member.Property}List => Values.{parser}.ListOf('{member.Separator}');";
    }

    static string OurOption(ClpMember option)
    {
        var value = option.Kind switch
        {
            ClpKind.Flag => "",
            ClpKind.Counter => "...",
            ClpKind.Truth => " <bool>",
            _ when option.Separator is { } separator => $" a{separator}b...",
            _ => option.IsSequence ? " <value>..." : " <value>",
        };
        return Joined([If(option.Letter, $"-{option.Letter}"), If(option.Long, $"--{option.Long}")]) + value;
    }

    static string OurOperand(ClpMember value)
    {
        var spec = $"<a{value.Position}>{(value.IsSequence ? "..." : "")}";
        return value.IsRequired ? spec : $"[{spec}]";
    }

    static string Property(ClpMember member) => $"public {member.Type} {member.Property} {{ get; set; }}";

    static string Note(ClpVerb verb, Func<ClpMember, string> read) =>
        $"Probe.Note({Joined([$"\"{verb.Type}\"", .. verb.Members.Select(read)])})";

    static string? If(object? setting, string code) => setting is null ? null : code;

    static string Code(bool value) => value ? "true" : "false";

    static string Joined(IEnumerable<string?> parts) => string.Join(", ", parts.OfType<string>());

    static string Lines(IEnumerable<string?> lines) => string.Join("\n", lines.OfType<string>());
}
