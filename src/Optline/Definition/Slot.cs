namespace Optline.Definition;

/// <summary>A parameter as one frozen command has resolved it.</summary>
internal sealed class Slot
{
    public readonly Parameter Parameter;
    public readonly CommandModel Owner;

    /// <summary>The parameter's spec, after any <see cref="Respelling"/>.</summary>
    public readonly Spec Spec;

    /// <summary>The parameter's key; an operand's gains angle brackets when an option has taken it.</summary>
    public readonly string Key;

    /// <summary>The index of its value in a result. A subcommand's slots follow its parent's.</summary>
    public readonly int Index;

    /// <summary>Reads one word. Null for a flag or a constant.</summary>
    public readonly ValueParser? Parser;

    /// <summary>The type of one value, without array or nullable around it.</summary>
    public readonly Type ItemType;

    public readonly bool IsArray;
    public readonly bool IsCounter;
    public readonly bool IsSecret;
    public readonly bool IsGlobal;
    public readonly bool IsRequired;
    public readonly bool IsDeprecated;
    public readonly bool EndsParsing;
    public readonly bool RefusesRepeat;

    /// <summary>The most words that one occurrence takes.</summary>
    public readonly int MostWords;

    /// <summary>Whether a second occurrence adds to the first.</summary>
    public readonly bool Accumulates;

    /// <inheritdoc cref="ParameterNames.SkipsValidation"/>
    public readonly bool SkipsValidation;

    /// <summary>Its environment variable: the declared one, or one derived from a prefix.</summary>
    public readonly string? Variable;

    /// <summary>
    /// The variable derived from the plain key, if help shows a longer name. It wins if both are set.
    /// </summary>
    public readonly string? PlainVariable;

    public readonly Action<object?>? Handler;
    public readonly Builtin Builtin;

    /// <summary>Whether its value is the path of an options file.</summary>
    public readonly bool NamesOptionsFile;

    /// <summary>If that file is JSON, the section that is read.</summary>
    public readonly string? JsonSection;

    public Slot(ParameterDraft draft, CommandModel owner, int index, Builtin builtin = Builtin.None)
    {
        (Parameter, Owner, Index, Builtin) = (draft.Parameter, owner, index, builtin);
        (Spec, Key, Variable, PlainVariable) = (draft.Spec, draft.Key, draft.Variable, draft.PlainVariable);
        (Parser, ItemType, IsArray, IsCounter) = (draft.Parser, draft.ItemType, draft.IsArray, draft.IsCounter);
        (Handler, NamesOptionsFile, JsonSection) = (draft.Handler, draft.NamesOptionsFile, draft.JsonSection);
        (IsRequired, Accumulates) = (Parameter.Required, IsArray || IsCounter);
        MostWords = Spec.IsVariadic ? Parameter.arity?.Max ?? int.MaxValue : Spec.Words;
        SkipsValidation = Parameter.answer is not null || ParameterNames.IsRequest(Spec, Spec.Names);
        if (Parameter.hasSettings is not Feature.Settings)
            return;
        (IsSecret, IsGlobal, SkipsValidation) =
            (Settings.Secret == true, Settings.Global == true, Parameter.SkipsValidation);
        IsRequired &= !Settings.IsInOptionalSet;
        IsDeprecated = Settings.Deprecated is not null;
        (EndsParsing, RefusesRepeat) = (Settings.EndsParsing, Settings.Repeat == Repeat.Refuse);
        Accumulates &= Settings.Repeat is null or Repeat.Default or Repeat.Append;
    }

    public ParameterSettings Settings => Parameter.settings;

    /// <summary>Where its value may come from, with what being secret or naming a file implies.</summary>
    public OptionSources Sources => (OptionSources)Math.Max(
        (int)Settings.Sources,
        (int)(NamesOptionsFile ? OptionSources.CommandLineOrEnvironment : IsSecret ? OptionSources.Trusted : default));

    public OptionName MainName => new(Spec.Name, this, negates: false);

    public bool IsFlag => Spec.Value is null && !Parameter.isConstant;

    public bool IsOption => Spec.Names.Count > 0;

    /// <summary>Whether an array's length is not fixed by the spec, as that of <c>&lt;w> &lt;h></c> is.</summary>
    public bool TakesAnyNumber => Spec.IsVariadic || Parser is { yieldsItems: true } || (IsOption && Accumulates);

    public bool IsBuiltin => Builtin != Builtin.None;

    public bool IsVisible => !Parameter.Hidden && !Parameter.isConstant;

    /// <summary>
    /// Whether the slot applies to the chosen command. A parent's operands do only if they may precede a subcommand.
    /// </summary>
    public bool AppliesTo(CommandModel chosen) => Owner == chosen || !Spec.IsOperand || Owner.HasLeadingOperands;

    /// <summary>Whether a line that chooses this command need not give it, even if it is required.</summary>
    public bool IsWaivedBy(CommandModel chosen) =>
        Owner.Depth < chosen.StandaloneDepth || (Owner != chosen && !IsGlobal && Owner.Syntax.waivesParentsDemands);

    /// <summary>
    /// Its key in a result of <paramref name="chosen"/>. An operand's key gains angle brackets if an option there has
    /// the same key.
    /// </summary>
    public string KeyIn(CommandModel chosen) =>
        Spec.IsOperand && chosen.FindSlot(Key, isOperand: false) is not null ? "<" + Key + ">" : Key;
}
