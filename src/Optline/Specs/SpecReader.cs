namespace Optline.Specs;

/// <summary>Reads a help-style line into a <see cref="Spec"/>, or throws <see cref="SpecException"/>.</summary>
internal struct SpecReader
{
    private const string IsEmpty =
        "it is empty; write an option such as '-v, --verbose' or an operand such as '<file>'";
    private const string FormOfName =
        "a name is one or two dashes and a word, as in '-v', '--verbose' or '--[no-]verbose', or a slash and a word";
    private const string FormOfSeveralWords =
        "several words are written '<w> <h>' or '<n>...', and share one type; an operand is a definition of its own";
    private const string PlaceholdersDisagree =
        "its placeholders disagree; write the same one after each name, or only after the last";

    private const string Negatable = "--[no-]";
    private const string Ellipsis = "...";
    private const string Dashes = "-- ";

    private readonly string text;
    private readonly int first;
    private readonly int end;
    private string[] names = [];
    private string[] negations = [];
    private ValuePart value;
    private int at;

    private SpecReader(string line)
    {
        text = line;
        while (at < line.Length && char.IsWhiteSpace(line[at]))
            at++;
        (first, end) = (at, EndOfSpec(line, at));
    }

    public static Spec Read(string line)
    {
        var reader = new SpecReader(line);
        if (reader.at == reader.end)
            throw new SpecException(IsEmpty, 0, line.Length);
        if (line[reader.at] is '-' or '/' && !reader.Sees(Dashes))
            reader.ReadOption();
        else
            reader.ReadOperand();
        var description = reader.end < line.Length ? line.Substring(reader.end).Trim() : "";
        var text = line.Substring(reader.first, reader.end - reader.first);
        return new Spec(text, description, reader.names, reader.negations, reader.value);
    }

    /// <summary>Reads a spec, or returns null if it is malformed.</summary>
    public static Spec? TryRead(string? line)
    {
        try
        {
            return line is null ? null : Read(line);
        }
        catch (SpecException)
        {
            return null;
        }
    }

    // Two spaces end a spec, except after a comma, where help texts pad to line the names up.
    private static int EndOfSpec(string line, int start)
    {
        for (var i = start; i < line.Length; i++)
        {
            if (line[i] == ',')
            {
                while (i + 1 < line.Length && line[i + 1] == ' ')
                    i++;
            }
            else if (line[i] is '\t' or '\n' or '\r' || (line[i] == ' ' && IsGapOrEnd(line, i + 1)))
            {
                return i;
            }
        }
        return line.Length;
    }

    private void ReadOption()
    {
        do
        {
            ReadName();
            if (!Skip(Ellipsis) && StartsValue())
                ReadOptionValue();
        }
        while (SkipSeparator());
    }

    private void ReadName()
    {
        var start = at;
        var negatable = Skip(Negatable);
        if (!negatable && !Skip("--"))
            at++;
        var body = at;
        while (at < end && !EndsName(text[at]) && !(text[at] == '.' && Sees(Ellipsis)) && !SeesColonBeforeValue(start))
            at++;
        if (at == body || text[body] == '-' || (text[start] == '/' && text.IndexOf('/', body, at - body) >= 0))
            throw Fault(FormOfName, start, at + 1);

        var name = negatable ? "--" + text.Substring(body, at - body) : text.Substring(start, at - start);
        names = Append(names, name, start);
        if (negatable)
            negations = Append(negations, "--no-" + name.Substring(2), start);
    }

    private static bool EndsName(char c) =>
        c is <= ' ' or ',' or '|' or '=' or '[' or ']' or '<' or '>' or '(' or ')' or '{' or '}';

    private string[] Append(string[] list, string name, int start)
    {
        if (Array.IndexOf(names, name) >= 0 || Array.IndexOf(negations, name) >= 0)
            throw Fault("the name '" + name + "' stands twice; remove one", start, at);
        Array.Resize(ref list, list.Length + 1);
        list[list.Length - 1] = name;
        return list;
    }

    private bool StartsValue() =>
        Peek(0) is '=' or ':' or '[' or '<' or '(' or '{' || (Peek(0) == ' ' && !IsNameNext());

    // In "-o /path" the slash starts a placeholder, and in "/o /out" a name.
    private bool IsNameNext() =>
        Peek(1) is '-' or '|' or ',' || (Peek(1) == '/' && names[names.Length - 1][0] == '/');

    // MSBuild's help has "/verbosity:<level>".
    private bool SeesColonBeforeValue(int nameStart) =>
        text[nameStart] == '/' && Peek(0) == ':' && Peek(1) is not ('\0' or ' ' or ',');

    private void ReadOptionValue()
    {
        var start = at;
        var earlier = value.Placeholder is null ? null : Signature();
        var spaced = Skip(" ");
        if (!spaced && !Skip("="))
            Skip(":");
        var optional = BracketsHoldAll() && Skip("[");
        var attached = optional && (Skip("=") || !spaced);
        value.Mode = attached ? ValueMode.Attached : optional ? ValueMode.Placed : ValueMode.Required;
        ReadPlaceholders(optional, start);
        if (earlier is not null && earlier != Signature())
            throw Fault(PlaceholdersDisagree, start, at);
    }

    // The brackets of "[<user>@]<host>" make only a part of the value optional.
    private bool BracketsHoldAll()
    {
        var depth = 0;
        for (var i = 0; Peek(i) != '\0'; i++)
        {
            depth += Peek(i) == '[' ? 1 : Peek(i) == ']' ? -1 : 0;
            if (depth == 0)
                return Peek(i + 1) is '\0' or ' ' or ',' or '|' or '.';
        }
        return true;
    }

    private string Signature() => value.Placeholder is { } placeholder
        ? string.Join(
            "\n", placeholder.Name, placeholder.Type, placeholder.Min, placeholder.Max,
            (int)value.Mode, value.MoreWords, value.IsVariadic)
        : "";

    private bool SkipSeparator()
    {
        if (at == end)
            return false;
        var start = at;
        while (Peek(0) is ' ' or ',' or '|')
            at++;
        if (at > start && Peek(0) is '-' or '/')
            return true;
        throw Unexpected(at == end ? start : at);
    }

    private void ReadOperand()
    {
        if (Sees("[--]"))
            throw Fault("'--' always ends the options; leave '[--]' out, or write '[-- <args>...]'", at, at + 4);
        var start = at;
        value.Mode = ValueMode.Required;
        value.IsOptional = Skip("[");
        value.IsTrailing = Skip(Dashes);
        ReadPlaceholders(value.IsOptional, start);
        var shown = value.Placeholder!.Shown;
        var isBare = shown[0] is not ('<' or '(' or '{') && !IsCapitals(shown);
        // Other parsers write an optional operand as "[config]", which cannot be mistaken for an option.
        if (isBare && value.IsOptional && char.IsLetter(shown[0]))
            value.Placeholder = new Placeholder(shown, start, addsBrackets: true);
        else if (isBare)
            throw Fault(AdviceForBare(shown), start, at);
        if (at < end)
            throw Unexpected(Peek(0) == ' ' ? at + 1 : at);
    }

    private readonly string AdviceForBare(string word)
    {
        var isPrototype = word.IndexOfAny(['|', ',', '=', ':']) >= 0;
        if (isPrototype && Prototype.AsSpec(text.Substring(first, end - first)) is { } spec)
            return "write '" + spec + "' for an option, or put an operand's name in '<' and '>'";
        return Prototype.AsSpec(word) is { } option && !isPrototype
            ? "write '" + option + "' for an option, or '<" + word + ">' for an operand"
            : FormOfName;
    }

    private static bool IsCapitals(string word)
    {
        foreach (var c in word)
        {
            if (char.IsLower(c))
                return false;
        }
        return char.IsLetter(word[0]);
    }

    private void ReadPlaceholders(bool bracketed, int start)
    {
        value.Placeholder = ReadPlaceholder();
        for (value.MoreWords = 0; Sees(" <") && text[at - 1] == '>'; value.MoreWords++)
        {
            at++;
            ReadPlaceholder();
        }
        value.IsVariadic = Skip(Ellipsis) || Skip(" " + Ellipsis);
        if (bracketed && !Skip("]"))
            throw Fault("a '[' is not closed; add the ']'", start, end);
        value.IsVariadic |= bracketed && Skip(Ellipsis);
        if (value.IsVariadic && value.MoreWords > 0)
            throw Fault("'...' follows a single placeholder, as in '<n>...'", start, at);
        value.Start = start - first;
        value.Length = at - start;
    }

    private Placeholder ReadPlaceholder()
    {
        var start = at;
        var depth = 0;
        for (; at < end && (depth > 0 || !EndsPlaceholder()); at++)
        {
            if (text[at] is '<' or '(' or '{' or '[')
                depth++;
            else if (text[at] is '>' or ')' or '}' or ']')
                depth--;
        }
        if (depth > 0)
            throw Fault("a bracket is not closed; close it, as in '<file>' or '(fresh|salt)'", start, at);
        if (at == start)
            throw Fault("a placeholder is missing; write one, as in '--count=<n>'", start - 1, start + 1);
        return new Placeholder(text.Substring(start, at - start), start);
    }

    private bool EndsPlaceholder() => text[at] switch
    {
        ' ' or '>' or ')' or '}' or ']' => true,
        ',' or '|' => Peek(1) is ' ' or '-' or '\0',
        '.' => Sees(Ellipsis) && !EndsCommaList(),
        _ => false,
    };

    // The ellipsis of "a,b,..." belongs to the comma list, and does not make the value variadic.
    private bool EndsCommaList() => at > 0 && text[at - 1] == ',';

    private char Peek(int ahead) => at + ahead < end ? text[at + ahead] : '\0';

    private bool Sees(string expected)
    {
        for (var i = 0; i < expected.Length; i++)
        {
            if (Peek(i) != expected[i])
                return false;
        }
        return true;
    }

    private bool Skip(string expected)
    {
        if (!Sees(expected))
            return false;
        at += expected.Length;
        return true;
    }

    private static bool IsGapOrEnd(string line, int at) => at == line.Length || char.IsWhiteSpace(line[at]);

    private SpecException Unexpected(int start)
    {
        if (value.Placeholder is not null && text[start] is '<' or '(' or '{' or '[')
            return Fault(FormOfSeveralWords, start, end);
        var word = text.Substring(start, end - start);
        return Fault("'" + word + "' is no name or placeholder; use two spaces before a description", start, end);
    }

    private SpecException Fault(string message, int start, int stop) =>
        new(message, start, Math.Min(stop, end) - start);
}
