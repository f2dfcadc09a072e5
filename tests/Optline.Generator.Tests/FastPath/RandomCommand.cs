namespace Optline.Generator.Tests;

/// <summary>A random command as C#. Its handler notes every value that it can reach.</summary>
sealed class RandomCommand
{
    static readonly (string Name, char Letter)[] OptionNames =
    [
        ("Verbose", 'v'), ("Count", 'n'), ("Out", 'o'), ("UserIDs", 'u'), ("NoLogo", 'L'), ("Vn", 'x'),
        ("Version", 'V'),
    ];

    static readonly string[][] OperandForms =
    [
        [], [], ["<x>"], ["[<x>]"], ["[<x>...]"], ["<x>..."], ["<x>", "[<x>]"], ["[<x>]", "<x>"], ["<x>...", "<x>"],
        ["[<x>]", "[<x>]", "[<x>...]"], ["[<x>...]", "<x>"],
    ];

    static readonly string[] Switches =
    [
        "Abbreviations = Abbreviations.Words", "ColonValues = true", "FlagValues = true", "IgnoreCase = true",
        "SeparatorEndsList = true", "OperandsBeforeSubcommand = true", "ResponseFiles = true",
    ];

    readonly string switches;
    readonly Random random;
    readonly List<string> source;
    readonly string? setType;
    readonly string? ownPrefix;
    readonly string? setsPrefix;

    public RandomCommand(Random random, string type, List<string> source, CommandForm form,
        RandomCommand? parent = null, string name = "app")
    {
        (this.random, Type, this.source, Form, Parent, Name) = (random, type, source, form, parent, name);
        var prefix = $"FAST_{type.ToUpperInvariant()}_";
        var names = OptionNames.Where(_ => Chance(55)).ToList();
        var ofSet = Chance(25) && form != CommandForm.Static ? names.FindAll(_ => Chance(50)) : [];
        RandomMember Option((string Name, char Letter) each) => new(random, each.Name, each.Letter, null, prefix);
        Own = [.. names.Except(ofSet).Select(Option)];
        Own.AddRange(
            Any(OperandForms).Select((operand, at) => new RandomMember(random, "Arg" + at, ' ', operand, prefix)));
        InSet = [.. ofSet.Select(Option)];
        (SetPrefix, setType) = ofSet.Count == 0 ? (null, null) : (Chance(50) ? "to" : null, type + "Set");
        IsSetGlobal = Chance(30);
        IsSetOptional = setType is not null && Chance(20);
        Own.Concat(IsSetOptional ? [] : InSet).ToList().ForEach(member => member.DrawDefaultFile());
        HelpsWhenEmpty = Chance(8);
        ownPrefix = Chance(parent is null ? 45 : 10) ? "ALL_" + type.ToUpperInvariant() + Any("", "_") : null;
        setsPrefix = setType is not null && Chance(25) ? "SET_" + type.ToUpperInvariant() : null;
        var fileCount = form != CommandForm.Method && Chance(parent is null ? 45 : 15) ? random.Next(1, 3) : 0;
        JsonFiles =
            [.. Enumerable.Range(0, fileCount).Select(i => ($"{Folder}/{type}{i}.json", Any(null, null, "App")))];
        Preset = Chance(20) ? Any("DotNet", "DotNet", "Gnu", "Ruby", "Default") : null;
        if (form is not (CommandForm.Lambda or CommandForm.Method)
            && parent?.Parent is null
            && Chance(form == CommandForm.Static ? 100 : 45))
        {
            Children = [.. new[] { "add", "remote", "ls" }.Take(random.Next(1, 4)).Select(Child)];
        }
        HasHandler = Children.Count == 0 || Chance(50);
        HasDefaultCommand = Children.Count > 0 && Chance(25);
        switches = Preset is not null && form != CommandForm.Method && Chance(50) ? Listed([.. Switches.Where(_ => Chance(40))]) : "";
        Ruled = Own.Count > 1 && Chance(20) ? [.. Own.OrderBy(_ => random.Next()).Take(random.Next(2, 4)).Select(member => member.Name)] : [];
    }

    /// <summary>Where the programs look for their JSON files.</summary>
    public static string Folder { get; } = System.IO.Path.GetTempPath().Replace('\\', '/') + Guid.NewGuid();

    public string Type { get; }

    public List<(string Path, string? Section)> JsonFiles { get; }

    public string Name { get; }

    public CommandForm Form { get; }

    public RandomCommand? Parent { get; }

    public List<RandomCommand> Children { get; } = [];

    public List<RandomMember> Own { get; }

    public List<RandomMember> InSet { get; }

    public string? SetPrefix { get; }

    public bool IsSetGlobal { get; }

    public bool IsSetOptional { get; }

    public bool HasHandler { get; }

    public bool HelpsWhenEmpty { get; }

    public string? Preset { get; }

    public bool HasDefaultCommand { get; }

    /// <summary>The members that a rule is about, if it has one.</summary>
    public List<string> Ruled { get; }

    string SyntaxCode => "Syntax." + Preset + (switches.Length == 0 ? "" : $" with {{ {switches} }}");

    string RuleMark => Ruled.Count == 0 ? "" : $"[{Any("AtMostOne", "ExactlyOne", "AtLeastOne", "AllOrNone", "Requires")}(\"{string.Join("\", \"", Ruled)}\")] ";

    public List<RandomCommand> Path => [.. Parent?.Path ?? [], this];

    public List<RandomCommand> Tree => [this, .. Children.SelectMany(child => child.Tree)];

    IEnumerable<string> MemberNames => Own.Select(member => member.Name).Concat(setType is null ? [] : ["Set"]);

    string? EnvPrefix =>
        ownPrefix?.TrimEnd('_') ?? (Parent?.EnvPrefix is { } above ? $"{above}_{Name.ToUpperInvariant()}" : null);

    string FileCalls => string.Concat(JsonFiles.Select(file =>
        $".UseJsonFile(\"{file.Path}\"{(file.Section is null ? "" : $", section: \"{file.Section}\"")})"));

    string SetMark =>
        $"[OptionSet({Listed(SetPrefix is null ? null : "Prefix = \"to\"", IsSetGlobal ? "Global = true" : null, OptionalMark, PrefixMark(setsPrefix))})]";

    string? OptionalMark => IsSetOptional ? "Optional = true" : null;

    string SetMemberType => setType + (IsSetOptional ? "?" : "");

    string Parameters(params string?[] first) => string.Join(", ", first.OfType<string>()
        .Concat(setType is null ? [] : [$"{SetMark} {SetMemberType} Set"])
        .Concat(Own.Select(member => member.AsParameter())));

    public void Write()
    {
        WriteSet();
        if (Form == CommandForm.Lambda)
            WriteLambda();
        else if (Form != CommandForm.Method)
            WriteType();
        Children.ForEach(child => child.Write());
    }

    /// <summary>The variable that a prefix gives an option, from the plain or the respelled name.</summary>
    public string? VariableOf(RandomMember option, bool isRespelled)
    {
        var prefix = (InSet.Contains(option) ? setsPrefix : null) ?? EnvPrefix;
        var name = (isRespelled ? option.Names[0].Replace("i-ds", "ids") : option.Names[0])[2..].Replace('-', '_');
        var start = InSet.Contains(option) && SetPrefix is not null ? "TO_" : "";
        return prefix is null ? null : $"{prefix}_{start}{name.ToUpperInvariant()}";
    }

    static string? PrefixMark(string? prefix) => prefix is null ? null : $"EnvPrefix = \"{prefix}\"";

    static string Note(IEnumerable<string> values) => $"Probe.Note(new object?[] {{ {string.Join(", ", values)} }})";

    bool Chance(int percent) => random.Next(100) < percent;

    T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    RandomCommand Child(string name) => new(
        random, Type + name, source, Any(CommandForm.Class, CommandForm.Record, CommandForm.Method), this, name);

    string Mark(string? more = null)
    {
        var aliases = Parent is null ? null : $"Aliases = new[] {{ \"{Name}2\" }}";
        var syntax = switches.Length == 0 ? $"nameof(Syntax.{Preset})" : "nameof(Varied)";
        return $"{RuleMark}[Command({Listed($"\"{Name}\"", aliases, Settings(syntax), HasDefaultCommand ? "DefaultCommand = \"add\"" : null, more)})]";
    }

    string Settings(string syntax) =>
        Listed(HelpsWhenEmpty ? "HelpWhenEmpty = true" : null, Preset is null ? null : "Syntax = " + syntax,
            PrefixMark(ownPrefix));

    static string Listed(params string?[] parts) => string.Join(", ", parts.Where(part => part is { Length: > 0 }));

    void WriteSet()
    {
        if (setType is null)
            return;
        var note =
            $"public override string ToString() => Probe.Show(new object?[] {{ {string.Join(", ", InSet.Select(member => member.Name))} }});";
        source.Add(Chance(50)
            ? $"[OptionSet] partial record {setType}({string.Join(", ", InSet.Select(member => member.AsParameter()))}) {{ {note} }}"
            : $"[OptionSet] partial class {setType} {{ {string.Join(" ", InSet.Select(member => member.AsProperty()))} {note} }}");
    }

    void WriteLambda()
    {
        var chain =
            $"new Command(\"app\") {{ {Settings(SyntaxCode)} }}{FileCalls}.Handle({RuleMark}({Parameters()}) => {Note(MemberNames)})";
        if (Parameters().Length == 0)
            chain = chain.Replace("(() =>", "((CancellationToken token, int unused = 0) =>");
        source.Add(
            $"static class {Type} {{ public static int Run(IEnumerable<string> args) => {chain}.Run(args);");
        source.Add($"public static Command CreateCommand() => {chain}; }}");
    }

    void WriteType()
    {
        var listed = string.Join(
            ", ", Children.Where(child => child.Form != CommandForm.Method).Select(child => $"typeof({child.Type})"));
        source.Add(Mark(listed.Length == 0 ? "" : $"Subcommands = new[] {{ {listed} }}"));
        var modifier = Form == CommandForm.Static ? "static " : "";
        source.Add(
            Form == CommandForm.Record
                ? $"partial record {Type}({Parameters()}) {{"
                : $"{modifier}partial class {Type} {{");
        if (Form != CommandForm.Record)
        {
            source.AddRange([.. Own.Select(member => member.AsProperty(modifier)),
                setType is null ? "" : $"{SetMark} public {SetMemberType} Set {{ get; set; }}"]);
        }
        source.Add($"public {modifier}object All => new object?[] {{ {string.Join(", ", MemberNames)} }};");
        source.Add(switches.Length == 0 ? "" : $"static Syntax Varied => {SyntaxCode};");
        var calls = FileCalls + (Chance(15) ? ".Example(\"app x\").UseDescribe()" : "");
        source.Add(calls.Length == 0 ? "" : $"static partial void Configure(Command command) => command{calls};");
        if (HasHandler)
        {
            source.Add(
                Handler("public " + modifier, "Run", ParentParameter() ?? "", ["All", .. ParentValues()]));
        }
        foreach (var method in Children.Where(child => child.Form == CommandForm.Method))
        {
            source.Add(method.Mark() + Handler(
                modifier, "Do" + method.Name, method.Parameters(), ["All", .. method.MemberNames]));
        }
        source.Add("}");
    }

    string? ParentParameter() => Parent is { Form: not CommandForm.Static } ? Parent.Type + " parent" : null;

    string[] ParentValues() =>
        Parent is null ? [] : [Parent.Form == CommandForm.Static ? Parent.Type + ".All" : "parent.All"];

    string Handler(string modifiers, string name, string parameters, string[] values)
    {
        var withToken = parameters.Length == 0 ? "CancellationToken token" : "CancellationToken token, " + parameters;
        return modifiers + Any(
            $"void {name}({parameters}) => {Note(values)};",
            $"int {name}({parameters}) => {Note(values)};",
            $"async Task {name}({parameters}) {{ await Task.CompletedTask; {Note(values)}; }}",
            $"ValueTask<int> {name}({withToken}) => new({Note(values)});");
    }
}

enum CommandForm { Class, Record, Static, Method, Lambda }
