using Optline.Text;

namespace Optline.Definition;

/// <summary>The options that are valid at one point of a line.</summary>
/// <param name="command">The command reached so far.</param>
/// <param name="openDepth">The depth of the last command that was named. Above it, only global options count.</param>
/// <param name="isLine">False in a variable or file, which allows no built-in options or subcommands.</param>
internal sealed class Scope(CommandModel command, int openDepth, bool isLine)
{
    private const int MostFitsWorthListing = 32;

    public readonly CommandModel Command = command;
    public readonly int OpenDepth = openDepth;
    public readonly bool IsLine = isLine;
    public readonly Syntax Syntax = command.Syntax;

    private Func<string, OptionName?>? lookup;

    public Abbreviations Abbreviations => lookup is null ? Syntax.abbreviations : Abbreviations.None;

    /// <summary>
    /// The texts of <see cref="VisibleNames"/>, cached for the next error. Racing threads build equal lists.
    /// </summary>
    public List<string> Suggestible => field ??= VisibleNames().ConvertAll(name => name.Text);

    /// <summary>Every option of a command and its parents, as a variable or a file may give them.</summary>
    /// <param name="command">The chosen command.</param>
    /// <param name="lookup">Replaces the commands' own name tables, and turns abbreviations off.</param>
    public static Scope OffLine(CommandModel command, Func<string, OptionName?>? lookup = null) =>
        new(command, 0, isLine: false) { lookup = lookup };

    /// <summary>The option with this whole name.</summary>
    public OptionName? Find(string name)
    {
        if (lookup is not null)
            return lookup(name);
        return FindOwn(name) ?? FindFurther(name) ?? (Syntax.ignoreCase ? FindInAnyCase(name) : null);
    }

    /// <summary>Where the name ends in a word that may also hold a value.</summary>
    public int EndOfName(string word)
    {
        var end = word.IndexOf('=') is >= 0 and var equals ? equals : word.Length;
        var colon = Syntax.colonValues || word[0] == '/' ? word.IndexOf(':', 0, end) : -1;
        // A name may itself have a colon in it.
        return colon < 0 || Find(word[..end]) is not null ? end : colon;
    }

    /// <summary>The option whose whole name a word is, or starts with before its value.</summary>
    public OptionName? NamedBy(string word) => Find(word[..EndOfName(word)]);

    /// <summary>The option of the command or a parent that has this name and is valid here.</summary>
    public OptionName? FindOwn(string name)
    {
        for (var at = Command; at is not null; at = at.Parent)
        {
            if (at.Slots.ByName.TryGetValue(name, out var found) && Admits(found.Slot))
                return found;
        }
        return null;
    }

    /// <summary>Whether a word is meant as an option. With a slash it must be declared, or it is a path.</summary>
    public bool LooksLikeOption(string word)
    {
        if (word.Length < 2 || word[0] is not ('-' or '/'))
            return false;
        if (word[0] == '/')
            return (word.Length == 2 || MayHaveSlashName()) && NamedBy(word) is not null;
        var mayBeNumber = word[1] is '.' or (>= '0' and <= '9');
        return !mayBeNumber || !IsNumber(word);
    }

    /// <summary>
    /// The options that <paramref name="typed"/> abbreviates.
    /// Built-in ones count only when none of the program's own does.
    /// </summary>
    public List<OptionName> Abbreviated(string typed, bool ignoreCase)
    {
        var fits = new List<OptionName>();
        foreach (var table in OwnTables())
            AddFits(fits, table, typed, ignoreCase);
        if (fits.Count == 0 && IsLine)
            AddFits(fits, Command.Builtins, typed, ignoreCase);
        return fits;
    }

    /// <summary>Every name that is worth suggesting here.</summary>
    public List<OptionName> VisibleNames()
    {
        var names = new List<OptionName>();
        foreach (var table in AllTables())
            names.AddRange(table.Names);
        return names.FindAll(name => name.IsVisible && Find(name.Text) == name);
    }

    /// <summary>The visible name that is nearest in spelling.</summary>
    public OptionName? Nearest(string typed, bool orSameStart = true) =>
        Spelling.Nearest(typed, Suggestible, orSameStart) is { } name ? Find(name) : null;

    /// <summary>Whether a name such as <c>-html</c> may be in scope, and so must be tried before clusters.</summary>
    public bool MayHaveOneDashLongName()
    {
        for (var at = Command; at is not null; at = at.Parent)
        {
            if (at.Slots.HasOneDashLongName)
                return true;
        }
        return Command.Default is not null || !IsLine;
    }

    public bool MayHaveSlashName()
    {
        for (var at = Command; at is not null; at = at.Parent)
        {
            if (at.Slots.HasSlashName)
                return true;
        }
        var isRenamed = Command.Settings.RenamesBuiltin;
        return (isRenamed || Command.Default is not null) && AllTables().Exists(table => table.HasSlashName);
    }

    private bool Admits(Slot slot) => slot.Owner.Depth >= OpenDepth || slot.IsGlobal;

    private OptionName? FindInAnyCase(string name)
    {
        foreach (var table in AllTables())
        {
            if (table.InAnyCase(name) is { } found && Admits(found.Slot))
                return found;
        }
        return null;
    }

    private List<SlotTable> AllTables()
    {
        var tables = OwnTables();
        if (IsLine)
            tables.Add(Command.Builtins);
        return tables;
    }

    // A default command's options may be given without its name.
    private OptionName? FindFurther(string name)
    {
        if (!IsLine)
            return null;
        for (var at = Command.Default?.Freeze(); at is not null; at = at.Default?.Freeze())
        {
            if (at.Slots.ByName.TryGetValue(name, out var found))
                return found;
        }
        return Command.Builtins.ByName.GetValueOrDefault(name);
    }

    private List<SlotTable> OwnTables()
    {
        var tables = new List<SlotTable>();
        for (var at = Command; at is not null; at = at.Parent)
            tables.Add(at.Slots);
        for (var at = IsLine ? Command.Default?.Freeze() : null; at is not null; at = at.Default?.Freeze())
            tables.Add(at.Slots);
        return tables;
    }

    private bool IsNumber(string word)
    {
        var hasDigit = word[1] != '.' || (word.Length > 2 && char.IsAsciiDigit(word[2]));
        return Syntax.readsNegativeNumbers && hasDigit && !HasDigitOption();
    }

    private bool HasDigitOption() =>
        OwnTables().Exists(table => table.DigitNames?.Exists(name => Admits(name.Slot)) == true);

    private void AddFits(List<OptionName> fits, SlotTable table, string typed, bool ignoreCase)
    {
        var style = Syntax.abbreviations;
        var firstWordEnd = style == Abbreviations.Words ? typed.IndexOfAny(['-', '_'], 2) : -1;
        foreach (var name in table.LongNames.StartingWith(firstWordEnd < 0 ? typed : typed[..firstWordEnd]))
        {
            if (Abbreviation.Fits(typed, name.Text, style, ignoreCase) && Find(name.Text) == name)
                fits.Add(name);
            if (style == Abbreviations.Prefix && fits.Count > MostFitsWorthListing && !name.Means(fits[0]))
                return;
        }
    }
}
