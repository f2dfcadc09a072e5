namespace Optline.Tests;

/// <summary>A random option or operand, and words that suit it.</summary>
sealed class MixedParameter
{
    /// <summary>What is typed for a secret, and for nothing else.</summary>
    public const string SecretText = "s3cr3t", SecretNumber = "739173";

    static readonly string[] Texts = ["x", "y", "a b", "", "-5", "run", "false", "a.txt", "k=v", "-z", "@at"];
    static readonly string[] Numbers = ["1", "7", "10", "12", "-3"];

    static readonly string[] OptionForms =
    [
        "", " <v>", "[=<v>]", " [<v>]", " <v>...", " <a> <b>", " x,y", " (fast|safe)", " (fast|safe|far)", " <v>",
        "...", " x,y...",
    ];

    static readonly string[] OperandForms = ["<{0}>", "[<{0}>]", "<{0}>...", "[<{0}>...]", "[-- <{0}>...]", "-- <{0}>"];

    readonly Dice dice;
    readonly string form;

    public MixedParameter(Dice dice, string path, string name, char? letter)
    {
        (this.dice, Path, Name) = (dice, path, name);
        IsOperand = letter is null;
        form = dice.Pick(path + "/Form", 70, IsOperand ? OperandForms : OptionForms);
        Names = IsOperand ? [] : NamesOf(letter!.Value);
        IsSecret = !IsFlag && !form.Contains('|') && Has("Secret", 8);
        Definition = IsFlag ? Flag() : form.Contains('|') ? Scalar("safe", ["fast", "safe", "fa"]) : Valued();
    }

    [Flags]
    enum Access { Read = 1, Write = 2 }

    public string Path { get; }

    public string Name { get; }

    public Parameter Definition { get; }

    public List<string> Names { get; }

    public string[] Samples { get; private set; } = [];

    public Func<ParseResult, object?> ValueIn { get; private set; } = _ => null;

    public bool IsOperand { get; }

    public bool IsSecret { get; }

    public bool IsGlobal { get; private set; }

    /// <summary>Whether giving it asks for something other than the usual work.</summary>
    public bool IsRequest { get; private set; }

    public bool IsFlag => form is "" or "...";

    /// <summary>A value that a rule can test it for, if it has a simple one.</summary>
    public object? TestedValue => form == "" ? true : form.Contains('|') ? "safe" : null;

    public bool IsOnByDefault => Definition is Option<bool> { Default: true };

    public bool IsTrailing => form.Contains("-- ");

    public bool TakesMany => !IsFlag && (form.Contains("...") || form.Contains("<a>"));

    public bool TakesTwo => form.Contains("<a>");

    public bool MustAttach => form.StartsWith("[=", StringComparison.Ordinal);

    public bool MayStandAlone => IsFlag || (!IsOperand && form.Contains('['));

    string Spec => IsOperand
        ? form.Replace("{0}", Name)
        : string.Join(", ", Names).Replace("--", IsNegatable ? "--[no-]" : "--") + form;

    bool IsNegatable => !IsOperand && form is "" or " <v>" && Has("Negation", 15);

    public string? Negation => IsNegatable ? "--no-" + Name : null;

    /// <summary>
    /// The two other numbers are what the hexadecimal and the shifting parser make of the secret one.
    /// </summary>
    public bool WasGivenSecret(ParseResult result) =>
        new[] { SecretText, SecretNumber, $"{0x739173}", $"{739173 + 60}" }.Any(Show(ValueIn(result)).Contains);

    bool Has(string setting, int percent) => dice.Has($"{Path}/{setting}", percent);

    T Pick<T>(string setting, int percent, params T[] choices) => dice.Pick($"{Path}/{setting}", percent, choices);

    List<string> NamesOf(char letter) => Pick<List<string>>(
        "Names", 70, ["--" + Name], [$"-{letter}", "--" + Name], [$"-{letter}", "--" + Name],
        ["--" + Name, "/" + Name]);

    Parameter Flag() => form == "..." ? Define(0, 2) : Define(false, true);

    Parameter Valued()
    {
        var isArray = TakesMany || form.Contains(',') || (!IsOperand && Has("Array", 20));
        var (texts, numbers) = IsSecret ? ([SecretText], [SecretNumber]) : (Texts, Numbers);
        return (dice.Roll(Path + "/Type", 5, 55), isArray) switch
        {
            (1, false) => Scalar<int?>(7, numbers, NumberParser()),
            (1, true) => Scalar<int[]>([7], numbers, NumberParser()),
            (2, false) =>
                Scalar<long?>(7, numbers, Pick<ValueParser?>("Parser", 50, null, Values.Bytes, Values.Octal<long>())),
            (3, false) when !IsSecret => Scalar<Access?>(Access.Read, ["read", "write", "read,write"]),
            (4, false) when !IsSecret => Scalar(new FileInfo("d.txt"), ["a.txt", "b.txt", "false"]),
            (_, false) => Scalar("d", texts, Pick<ValueParser?>("Parser", 10, null, Values.String.NonEmpty())),
            // The empty word is a list of no items, which among several words would look dropped.
            _ when form == " x,y..." => Scalar<string[]>(["d"], IsSecret ? [texts[0]] : ["x,y", "x"]),
            _ => Scalar<string[]>(["d"], form.Contains(',') && !IsSecret ? ["x,y", "x", ""] : texts),
        };
    }

    ValueParser? NumberParser() => Pick<ValueParser?>(
        "Parser", 40, null, Values.Hex<int>(), Values.Int32.InRange(1, 10),
        Values.Int32.Select(n => n + 60, n => $"{n - 60}"));

    Parameter Scalar<T>(T sample, string[] samples, ValueParser? parser = null)
    {
        Samples = samples;
        var limits = typeof(T).IsArray ? Pick("Arity", 15, null, new Arity(1, 2), new Arity(2)) : null;
        var separator = typeof(T).IsArray && Has("EnvSeparator", 15) ? ';' : '\0';
        return Define(default!, sample) with { Parser = parser, Arity = limits, EnvSeparator = separator };
    }

    Parameter Define<T>(T none, T sample)
    {
        ValueIn = result => result.Get((Parameter<T>)Definition);
        Parameter<T> defined = IsOperand ? new Operand<T>(Spec) : Option(sample);
        defined = Has("Default", 15) ? defined with { Default = sample }
            : Has("DefaultFactory", 4) ? defined with { DefaultFactory = () => sample }
            : Has("DefaultFrom", 4) ? defined with { DefaultFrom = result => result.Rest.Count > 0 ? none : sample }
            : defined;
        return (Has("Required", 10) ? defined with { Required = true } : defined) with
        {
            Secret = IsSecret,
            Key = Has("Key", 4) ? Name + "-key" : defined.Key,
            Env = Has("Env", 10) ? Name.ToUpperInvariant() : null,
            Prompt = Has("Prompt", 6) ? Name + "? " : null,
            CompleteAsync = Has("CompleteAsync", 3) ? (_, _, _) => Task.FromResult(Enumerable.Empty<string>()) : null,
            Hidden = Has("Hidden", 5),
            Deprecated = Has("Deprecated", 3) ? "" : null,
            Description = Has("Description", 20) ? "It is {default}" : "",
        };
    }

    Option<T> Option<T>(T sample)
    {
        var option = new Option<T>(Spec)
        {
            Global = IsGlobal = Has("Global", 25),
            Repeat = Pick("Repeat", 12, Repeat.Default, Repeat.Refuse, Repeat.Replace),
            HiddenAliases = Has("HiddenAliases", 8) ? ["--old-" + Name] : [],
            Sources = Pick("Sources", 6, Enum.GetValues<OptionSources>()),
            JoinSources = typeof(T).IsArray && Has("JoinSources", 15),
            EndsParsing = Has("EndsParsing", 4),
            Answer = Has("Answer", 4) ? _ => "answer" : null,
        };
        IsRequest = option.EndsParsing || option.Answer is not null || (Name is "help" or "version" && MayStandAlone);
        Names.AddRange(option.HiddenAliases);
        return MayStandAlone && !IsFlag && Has("Implied", 50) ? option with { Implied = sample } : option;
    }
}
