namespace Optline.FastPath;

using global::System.Collections.Generic;

/// <summary>
/// Reads one command's part of an ordinary valid line, without the library. Where it is unsure it gives up, and the
/// engine gets the line. It runs none of the program's code until the whole line is read.
/// </summary>
/// <remarks>
/// Nearly all of its cost is JIT compilation. So the code that every line needs is in few methods, with fields instead
/// of properties, and the code that only some lines need is in separate methods.
/// </remarks>
internal abstract partial class Reader
{
    protected Reader? Parent;
    protected bool HasPreset;

    private string? name;
    private bool needsEngine;
    private bool hasSplitWords;

    /// <summary>The reader of the command that the line chooses; null if the line is for the engine.</summary>
    protected abstract Reader? Read(string[] args, int at);

    /// <summary>
    /// Reads an option that follows a subcommand. False if it is not a global option here or in a parent.
    /// </summary>
    protected virtual bool ReadGlobal(string word, string[] args, ref int at) =>
        Parent is not null && Parent.ReadGlobal(word, args, ref at);

    protected virtual Reader? Subcommand(string word) => null;

    /// <summary>
    /// For a command with subcommands: reads the variables of its options, and checks the required ones.
    /// </summary>
    protected virtual void FinishOptions()
    {
    }

    protected static bool IsOption(string word) => word?.Length > 1 && word[0] == '-' && word[1] is < '0' or > '9';

    /// <summary>Leaves the line to the engine.</summary>
    protected string HandOver()
    {
        needsEngine = true;
        return "";
    }

    /// <summary>Takes an option's value.</summary>
    protected string Value(string[] args, ref int at) =>
        at < args.Length && !IsOption(args[at]) ? Unquoted(args[at++]) : AttachedValue(args, ref at);

    /// <summary>Stores an operand word. A surplus word is not stored, and the caller only counts it.</summary>
    protected void AddOperand(string[] operands, int at, string word)
    {
        var first = Unquoted(word).Length == 0 ? ' ' : word[0] | ' ';
        if (at < operands.Length)
            operands[at] = first is 't' or 'f' or >= '\u2010' && MayMeanMore(word) ? HandOver() : word ?? "";
    }

    /// <summary>
    /// Handles a word that is none of the command's own option names. False if the line is for the engine.
    /// </summary>
    protected bool ReadOther(ref string[] args, ref int at)
    {
        var word = args[at - 1];
        if (Parent is not null && Parent.ReadGlobal(word, args, ref at))
            return true;
        if (hasSplitWords || !IsCompound(word))
            return false;
        hasSplitWords = true;
        args = Split(args, --at);
        return !needsEngine;
    }

    protected Reader? ReadSubcommand(string[] args, int at)
    {
        if (args[at - 1] is null || Subcommand(args[at - 1]) is not { } below)
            return null;
        below.Parent = this;
        below.name = args[at - 1];
        below.hasSplitWords = hasSplitWords;
        below.HasPreset = HasPreset;
        below.HasSources |= HasSources;
        below.Supervised ??= IsDisposable ? Supervised : null;
        below.IsDisposable |= IsDisposable;
        return below.Read(args, at);
    }

    /// <summary>Whether the line has nothing that a syntax preset would read differently.</summary>
    protected bool SuitsPresets(string[] args)
    {
        HasPreset = true;
        foreach (var word in args)
        {
            var isSpecial = word is ['@', ..] or ['-', >= '0' and <= '9', ..] or "/h" or ['/', 'h', ':' or '=', ..];
            if (isSpecial || (word is { Length: > 0 } && MayMeanMore(word)))
                return false;
        }
        return global::System.Environment.GetEnvironmentVariable("POSIXLY_CORRECT") is null;
    }

    /// <summary>This reader, unless it or one above it has handed the line over to the engine.</summary>
    protected Reader? Accepted()
    {
        Parent?.FinishOptions();
        if (needsEngine || (Parent is not null && Parent.Accepted() is null))
            return null;
        if (Parent?.files is not null)
            TakeParentsFiles();
        return this;
    }

    // On Windows, a quote may be a mangled backslash. A loop, as the first string.Contains costs more than this file.
    private string Unquoted(string word)
    {
        if (word is null || (word.Length > 1 && word[1] == '?' && word[0] == '/'))
            return HandOver();
        foreach (var letter in word)
        {
            if (letter == '"')
                return HandOver();
        }
        return word;
    }

    private string AttachedValue(string[] args, ref int at)
    {
        if (at == args.Length || !ReferenceEquals(args[at], Marks.Attached))
            return HandOver();
        at += 2;
        return Unquoted(args[at - 1]);
    }

    /// <summary>Whether a word starts with a typographic dash, or may be meant as a flag's value.</summary>
    private static bool MayMeanMore(string word) =>
        word[0] is (>= '\u2010' and <= '\u2015') or '\u2212' or '\uFE63' or '\uFF0D'
        || (word.Length is 4 or 5 && bool.TryParse(word, out _));

    private static bool IsCompound(string word) => word[1] == '-' ? PlaceOfEquals(word) > 0 : word.Length > 2;

    /// <summary>The index of the equals sign in "--name=value"; 0 if the name or the value is missing.</summary>
    private static int PlaceOfEquals(string word)
    {
        var at = 0;
        while (at < word.Length && word[at] != '=')
            at++;
        return at > 2 && at < word.Length - 1 ? at : 0;
    }

    /// <summary>A copy of the line in which each cluster and each "--name=value" is several words.</summary>
    private string[] Split(string[] args, int start)
    {
        var words = new List<string>();
        var isPastDashes = false;
        for (var at = 0; at < args.Length; at++)
        {
            var word = args[at];
            isPastDashes |= word == "--";
            if (at < start || isPastDashes || !IsOption(word) || !IsCompound(word))
                words.Add(word);
            else if (word[1] == '-')
                AddNameAndValue(words, word);
            else
                AddLetters(words, word);
        }
        return words.ToArray();
    }

    private static void AddNameAndValue(List<string> words, string word)
    {
        words.Add(word.Substring(0, PlaceOfEquals(word)));
        words.Add(Marks.Attached);
        words.Add(word.Substring(PlaceOfEquals(word) + 1));
    }

    // The engine warns if three or more letters also spell a long name, which one repeated letter cannot.
    private void AddLetters(List<string> words, string cluster)
    {
        for (var at = 1; at < cluster.Length; at++)
        {
            needsEngine |= !char.IsAsciiLetter(cluster[at]) || (cluster.Length > 3 && cluster[at] != cluster[1]);
            words.Add("-" + cluster.Substring(at, 1));
        }
    }

    private static class Marks
    {
        /// <summary>A marker before a value that was split from "--name=value". It is compared by reference.</summary>
        public static readonly string Attached = new('-', 3);
    }
}
