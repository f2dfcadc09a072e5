using System.Text.RegularExpressions;

namespace Optline.Generator.Tests;

/// <summary>A random option or operand as C#, and words for it.</summary>
sealed class RandomMember
{
    public const string Enums = """
        enum Mode { Fast, DryRun, IPv6, Net8_0, [System.Runtime.Serialization.EnumMember(Value = "go")] Start, Same = 0 }
        enum Case { A, a, Dry_Run, DryRun, Plain }
        [Flags] enum Access : byte { Read = 1, Write = 2 }
        """;

    static readonly string[] Numbers =
    [
        "0", "-0", "007", "+5", "-1", "127", "128", "255", "256", "-129", "32768", "65536", "2147483647", "2147483648",
        "-2147483649", "4294967296", "999999999999999999", "9223372036854775808", "0x10", "1_000", "4\0", " 4", "4 ",
        "٣",
        "1.0", "1e3", "1,5", ".5", "5.", "-.5", ".", "-", "1.2.3", "NaN", "∞", "1-", "0.1000000000000000055", "11",
        "0.1", "4.35", "1.00000000000001", "999999999999999", "8.41",
    ];

    static readonly string[] Texts =
    [
        "", "-", "--", "-5", "-5x", "-x", "--count", "a=b", "a,b", "C:\\dir\" x", "\"q\"", "~", "~/x", "*.txt", "a\0b",
        "/?",
        "/h", "@x", "true", "False", "help", "add", "—count", "–v", "日本", " ", "a\nb", "I", "ı",
    ];

    /// <summary>Each type, with a constant of it, its ordinary words, and others.</summary>
    static readonly Kind[] Kinds =
    [
        new("string", "\"abc\"", ["abc", "in.txt", "a b"], Texts),
        new("string", "\"abc\"", ["abc", "a/b"], Texts),
        new("int", "3", ["3", "10"], Numbers),
        new("int", "3", ["1", "7"], Numbers),
        .. new[] { "long", "byte", "sbyte", "short", "ushort", "uint", "ulong" }
            .Select(type => new Kind(type, "3", ["3", "9"], Numbers)),
        new("double", "2.5", ["2.5", "3"], Numbers),
        new("float", "2.5f", ["2.5", "1.1"], Numbers),
        new("decimal", null, ["2.50", "3"], Numbers),
        new("char", "'c'", ["c", "é"], Texts),
        new("Mode", "Mode.DryRun", ["fast", "dry-run", "ipv6", "net8.0", "go"],
            ["DryRun", "FAST", "f", "i-pv6", "start", "same", "1"]),
        new("Case", "Case.Plain", ["plain"], ["a", "A", "dry-run", "DryRun", "Dry_Run", "p"]),
        new("Access", "Access.Read", ["read", "write"], ["read,write", "Read", "3"]),
        new("System.IO.FileInfo", null, ["a.txt", "dir/b"], Texts),
        new("System.IO.DirectoryInfo", null, ["dir", "."], Texts),
        new("InputFile", null, ["a.txt", "-"], Texts),
        new("OutputFile", null, ["b.txt", "-"], Texts),
    ];

    static readonly Kind Duration = new("TimeSpan", null, ["5s"], Numbers);

    readonly Random random;
    readonly List<string> settings = [];
    readonly List<string> checks = [];
    readonly Kind kind;
    string? spec;
    string? initial;
    string? sources;
    string? file;

    /// <param name="operandForm">Null for an option.</param>
    public RandomMember(Random random, string name, char letter, string? operandForm, string variablePrefix)
    {
        (this.random, Name, IsOperand) = (random, name, operandForm is not null);
        IsFlag = !IsOperand && Chance(30);
        IsCounter = IsFlag && Chance(25);
        kind = IsFlag ? new(
            IsCounter ? "int" : "bool", IsCounter ? "2" : "true", ["true"], ["1", "0", "false", "yes", "3", " 1"])
            : !IsOperand && Chance(4) ? Duration : Any(Kinds);
        IsMany = !IsFlag && (operandForm?.Contains("...") ?? Chance(20));
        IsOrdinary = kind != Duration;
        IsRequired = operandForm is ['<', ..] || (!IsOperand && IsOrdinary && Chance(12));
        (Ordinary, Odd) = (kind.Ordinary, kind.Odd);
        Type =
            IsMany ? Any($"{kind.Type}[]", $"List<{kind.Type}>", $"IReadOnlyList<{kind.Type}>", $"HashSet<{kind.Type}>")
            : kind.Type + (!IsCounter && Chance(40) ? "?" : "");
        DrawSpec(letter, operandForm);
        DrawSettings(variablePrefix);
    }

    public string Name { get; }

    public string Type { get; }

    public List<string> Names { get; } = [];

    public string? Negation { get; private set; }

    public string? Variable { get; private set; }

    public string[] Ordinary { get; private set; }

    public string[] Odd { get; private set; }

    public bool IsOperand { get; }

    public bool IsFlag { get; }

    public bool IsCounter { get; }

    public bool IsMany { get; }

    public bool IsRequired { get; private set; }

    public bool IsGlobal { get; private set; }

    public bool HasDefault { get; private set; }

    /// <summary>Whether the fast path should read it.</summary>
    public bool IsOrdinary { get; private set; }

    public bool IsOrdinaryInVariable => IsOrdinary && !IsMany && !IsCounter && sources != "CommandLine";

    public bool IsOrdinaryInFile => IsOrdinary && !IsCounter && sources is null or "Trusted";

    string Attribute =>
        $"[{(IsOperand ? "Operand" : "Option")}({string.Join(", ", settings.Prepend(spec is null ? null : $"\"{spec}\"").OfType<string>())})"
        + string.Concat(checks.Select(check => ", " + check)) + "]";

    public string AsProperty(string modifiers = "") =>
        $"{Attribute} public {modifiers}{Type} {Name} {{ get; set; }}{((initial ?? (modifiers == "" ? file : null)) is { } start ? $" = {start};" : "")}";

    // With a default on each, parameters may stand in any order. A zero would fail the checks.
    public string AsParameter()
    {
        var isNumber = !IsMany && !Type.EndsWith('?') && kind.Odd == Numbers && kind != Duration;
        return $"{Attribute} {Type} {Name} = {(IsMany ? null : initial) ?? (isNumber ? "3" : "default")}";
    }

    public void DrawDefaultFile()
    {
        if (kind.Type is not ("InputFile" or "OutputFile") || IsMany || IsRequired || !IsOrdinary || Chance(50))
            return;
        if (Chance(40))
            checks.Add("System.ComponentModel.DefaultValue(\"-\")");
        else
            file = "new(\"first.txt\")";
    }

    bool Chance(int percent) => random.Next(100) < percent;

    T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    void DrawSpec(char letter, string? operandForm)
    {
        var word = Regex.Replace(Name, "(?<=.)[A-Z]", "-$0").ToLowerInvariant();
        var placeholder = DrawPlaceholder(word);
        if (operandForm is not null)
        {
            spec = operandForm.Replace("<x>", placeholder);
            return;
        }
        Names.Add(Name == "UserIDs" ? "--user-i-ds" : "--" + word);
        if (!IsCounter && placeholder == $"<{word}>" && Chance(35))
            return;
        Names[0] = "--" + word;
        Negation = Chance(IsFlag ? 35 : 0) ? "--no-" + word : null;
        if (Chance(60))
            Names.Add("-" + letter);
        var form = IsFlag ? "" : !IsRequired && !IsMany && Type.EndsWith('?') && Chance(10) ? Any("[=<x>]", " [<x>]")
            : !IsRequired && IsMany && Chance(20) ? Any(" <x>...", " x,y") : " <x>";
        IsOrdinary &= form is "" or " <x>";
        spec = string.Join(", ", Names)
            .Replace("--", Negation is null ? "--" : "--[no-]") + form.Replace("<x>", placeholder);
    }

    string DrawPlaceholder(string word)
    {
        if (kind.Type == "int" && !IsFlag && Chance(25))
            return $"<{word}:1..10>";
        if (kind.Type != "string" || !Chance(15))
            return $"<{word}>";
        (Ordinary, Odd) = (["abc", "add"], ["ab", "ABC", "x", "remote"]);
        return "(abc|abcd|add)";
    }

    void DrawSettings(string variablePrefix)
    {
        if (IsRequired)
            settings.Add("Required = true");
        else if (kind.Constant is { } constant && Chance(35))
            DrawDefault(constant);
        if (kind.Odd == Numbers && kind != Duration && Chance(25))
            checks.Add(Any("Range(1, 10)", "Range(0, 11, MinimumIsExclusive = true, MaximumIsExclusive = true)"));
        if (kind.Odd == Texts && Type.TrimEnd('?') == "string" && Ordinary == kind.Ordinary && Chance(15))
            checks.Add("StringLength(6, MinimumLength = 2)");
        if (Chance(20))
            settings.Add($"Env = \"{Variable = variablePrefix + Name.ToUpperInvariant()}\"");
        if (Chance(5))
            settings.Add("Secret = true");
        if (!IsOperand)
            DrawSettingsOfOption();
    }

    void DrawDefault(string constant)
    {
        HasDefault = true;
        if (Chance(50) && !IsMany)
            settings.Add("Default = " + constant);
        else
            initial = IsMany ? $"[{constant}]" : constant;
    }

    void DrawSettingsOfOption()
    {
        if (IsGlobal = Chance(35))
            settings.Add("Global = true");
        if (Chance(12))
        {
            sources = Any("Trusted", "CommandLineOrEnvironment", Variable is null ? "CommandLine" : "Trusted");
            settings.Add("Sources = OptionSources." + sources);
        }
        if (Chance(10))
        {
            Names.Add("--old-" + Name.ToLowerInvariant());
            settings.Add($"HiddenAliases = new[] {{ \"{Names[^1]}\" }}");
        }
        if (IsRequired || !Chance(8))
            return;
        IsOrdinary = false;
        settings.Add(Any("Deprecated = \"\"", "Repeat = Repeat.Refuse", "EndsParsing = true"));
    }

    sealed record Kind(string Type, string? Constant, string[] Ordinary, string[] Odd);
}
