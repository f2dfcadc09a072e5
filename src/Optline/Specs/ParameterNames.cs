namespace Optline.Specs;

/// <summary>
/// A better spelling for a name derived from a C# member. The plain name still works, but is not listed.
/// </summary>
/// <param name="Plain">The name in the spec: <c>user-i-ds</c>.</param>
/// <param name="Natural">The name to show: <c>user-ids</c>.</param>
internal sealed record Respelling(string Plain, string Natural)
{
    public string In(string text) => text.Replace(Plain, Natural);
}

/// <summary>
/// Computes a parameter's names, negations, keys and environment variable. The library and the generator both use it.
/// </summary>
internal sealed class ParameterNames(Spec spec, ParameterSettings settings)
{
    private const string No = "no-";

    public Spec Spec => spec;

    public ParameterSettings Settings => settings;

    public string Key => settings.Key ?? spec.Key;

    /// <summary>The key, in angle brackets for an operand, which may share its key with an option.</summary>
    public string QualifiedKey => spec.IsOperand ? "<" + Key + ">" : Key;

    /// <summary>A second key, from a fuller name: <c>output-format</c> for <c>-of, --output-format</c>.</summary>
    public string? FullKey => settings.Key is null ? spec.FullKey : settings.FullKey;

    public IReadOnlyList<string> Aliases => settings.HiddenAliases ?? [];

    /// <summary>A long alias of an option that can be negated can be negated too.</summary>
    public List<string> AliasNegations => Aliases
        .FindAll(alias => spec.Negations.Count > 0 && alias is ['-', '-', ..])
        .ConvertAll(alias => alias.Insert(2, No));

    public List<string> All => spec.Names.Plus(spec.Negations).Plus(Aliases).Plus(AliasNegations);

    /// <summary>Whether it is a request such as <c>--help</c>, which makes required parameters unnecessary.</summary>
    public bool SkipsValidation => settings.EndsParsing || IsRequest(spec, spec.Names) || IsRequest(spec, Aliases);

    /// <summary>
    /// Whether its negation is the name without <c>no-</c>, as <c>--logo</c> is for <c>--no-logo</c>.
    /// </summary>
    public bool HasOpposite =>
        spec.Negations.Count > 0 && settings.Respelling?.Natural.StartsWith(No, StringComparison.Ordinal) == true;

    /// <summary>Whether one of the names is an option's own <c>--help</c> or <c>--version</c>.</summary>
    public static bool IsRequest(Spec spec, IReadOnlyList<string> names)
    {
        for (var i = 0; i < names.Count && spec.Mode != ValueMode.Required; i++)
        {
            if (names[i] is "--help" or "--version")
                return true;
        }
        return false;
    }

    /// <summary>The text that an option set's prefix adds to names and keys; null if the prefix is invalid.</summary>
    public static string? KeyPrefixOf(string prefix) =>
        prefix.Trim('-') is [_, ..] word && SpecReader.TryRead("--" + word)?.Name == "--" + word ? word + "-" : null;

    public static string NotAPrefix(string prefix) =>
        $"The prefix '{prefix}' is not a word; write one such as 'source'";

    public ParameterNames WithKey(string key) =>
        key == Key ? this : new(spec, settings with { Key = key, FullKey = null });

    public ParameterNames WithRespelling(Respelling respelling)
    {
        var fullKey = Key == respelling.Plain && Key != respelling.Natural ? respelling.Natural : FullKey;
        return new(spec, settings with { Respelling = respelling, Key = Key, FullKey = fullKey });
    }

    /// <summary>
    /// The names in a set with this <see cref="KeyPrefixOf">key prefix</see>. Short names are dropped.
    /// </summary>
    public ParameterNames Prefixed(string prefix) => new(PrefixedSpec(prefix), settings with
    {
        Key = prefix + Key,
        FullKey = FullKey is null ? null : prefix + FullKey,
        KeyPrefix = prefix + settings.KeyPrefix,
        HiddenAliases = settings.HiddenAliases?.FindAll(alias => !Spec.IsShort(alias))
            .ConvertAll(alias => "--" + prefix + Bare(alias)),
        // Two prefixed copies of one set must not read the same variable.
        Env = settings.Env is null ? null : Naming.Variable("", prefix) + settings.Env,
    });

    /// <summary>The spec with its better spelling, unless another option has one of those names.</summary>
    public Spec Respelled(Predicate<string> isOfOther)
    {
        if (settings.Respelling is not { } respelling)
            return spec;
        bool IsTaken(string name) =>
            name is "--help" or "--version" or "--completion" or "--describe" || isOfOther(name);
        var better = HasOpposite ? WithOpposite(respelling, IsTaken) : SpecReader.Read(respelling.In(spec.Text));
        return better.Names.Exists(IsTaken) || better.Negations.Exists(IsTaken) ? spec : better;
    }

    public static string Bare(string name) => name.TrimStart(['-', '/']);

    private Spec WithOpposite(Respelling respelling, Predicate<string> isTaken)
    {
        var names = spec.Names.ConvertAll(respelling.In);
        var opposite = respelling.In(spec.Name).Replace(respelling.Natural, respelling.Natural.Substring(No.Length));
        var negations = isTaken(opposite) || All.Contains(opposite) ? spec.Negations : [opposite];
        return new Spec(string.Join(", ", names), "", names, negations, default);
    }

    private Spec PrefixedSpec(string prefix)
    {
        if (spec.Names.Count > 0)
            return SpecReader.Read(PrefixedOption(prefix));
        if (spec.Value is not { Choices: null } placeholder)
            return spec;
        var start = spec.Text.IndexOf(placeholder.Name, StringComparison.Ordinal);
        return SpecReader.Read(spec.Text.Insert(start, spec.Name[0] == '<' ? prefix : Naming.Variable("", prefix)));
    }

    private string PrefixedOption(string prefix)
    {
        var names = new List<string>();
        foreach (var word in spec.Names.FindAll(name => name == spec.Name || !Spec.IsShort(name)).ConvertAll(Bare))
        {
            var name = (spec.Negations.Has("--no-" + word) ? "--[no-]" : "--") + prefix + word;
            // "-nologo" and "/nologo" give the same prefixed name.
            if (!names.Contains(name))
                names.Add(name);
        }
        return string.Join(", ", names)
            + (spec.ValueText is [':', ..] ? "=" + spec.ValueText.Substring(1) : spec.ValueText);
    }
}
