using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Compatibility;

/// <summary>Finds the abbreviations of long names that used to mean an option and no longer do.</summary>
internal sealed class AbbreviationBreaks(Breaks breaks)
{
    private const int ShortestStart = 3;

    private readonly Scope scope = breaks.Command.Scope;

    /// <summary>A name's prefixes, longest first, except those that end inside a number.</summary>
    public static IEnumerable<string> StartsOf(string name, int shortest) => Enumerable
        .Range(shortest, Math.Max(name.Length - shortest, 0))
        .Select(length => name[..length])
        .Where(start => !Abbreviation.CutsNumber(start, name))
        .Reverse();

    public void Compare()
    {
        var style = breaks.KnowsSyntax ? StyleNamed(breaks.Was.Note("abbreviations")) : scope.Abbreviations;
        if (style == Abbreviations.None)
            return;
        if (scope.Abbreviations == Abbreviations.None)
        {
            breaks.Add("names can no longer be abbreviated");
            return;
        }
        var names = EarlierNames();
        foreach (var name in names)
        {
            var lost = StartsOf(name.Text, ShortestStart).Where(start => IsLost(start, name, names, style));
            if (lost.FirstOrDefault() is { } longest)
                breaks.Add($"'{longest}' used to stand for '{name.Text}', and {Fate(longest)}");
        }
    }

    private static Abbreviations StyleNamed(string? name) => name switch
    {
        "none" => Abbreviations.None,
        "words" => Abbreviations.Words,
        _ => Abbreviations.Prefix,
    };

    private List<LongName> EarlierNames() =>
    [
        .. from option in breaks.Reachable
           where !option.Is("hidden")
           from text in option.ListedNames
           where breaks.Meant(text) == option
           let now = scope.Find(text)
           where text is ['-', '-', ..] && now is not { Slot: { IsBuiltin: true, IsFlag: false } }
           select new LongName(text, option, now),
    ];

    private bool IsLost(string start, LongName name, List<LongName> names, Abbreviations style)
    {
        var wasName = WasName(start);
        var ignoreCase = style == Abbreviations.Words;
        var fits = names.FindAll(other => Abbreviation.Fits(start, other.Text, style, ignoreCase));
        // The program's own options take priority over built-in ones.
        fits = fits.FindAll(fit => !fit.IsBuiltin) is [_, ..] own ? own : fits;
        var meant = Abbreviation.Pick(fits, fit => fit.Text, (a, b) => a.Option.Name == b.Option.Name, style);
        var stoodForIt = !wasName && meant?.Text == name.Text;
        return stoodForIt && name.Now is { } now && Resolve(start)?.Means(now) != true && HasNewCause(start, now);
    }

    private bool WasName(string start)
    {
        string[] prefixes = breaks.Was.Notes("syntax").Contains(nameof(Syntax.AnyPrefix)) ? ["--", "-", "/"] : ["--"];
        return prefixes.Any(prefix => breaks.Meant(prefix + start[2..]) is not null);
    }

    // Documents omit unlisted spellings, so one that is still unlisted may have been a rival then too.
    private bool HasNewCause(string start, OptionName now)
    {
        var fits = Fits(start);
        var hasRival = scope.Find(start) is not null || fits.Exists(fit => fit.IsVisible && !fit.Means(now));
        return hasRival || !fits.Exists(fit => fit.Means(now));
    }

    private List<OptionName> Fits(string start) => scope.Abbreviated(start, scope.Abbreviations == Abbreviations.Words);

    private OptionName? Resolve(string start) => scope.Find(start) ?? OptionReader.Pick(scope, Fits(start));

    private string Fate(string start) => Resolve(start) is { } other ? $"now stands for '{other.Text}'"
        : Fits(start) is [_, ..] fits
            ? $"is now ambiguous: {Messages.CouldBe.With(Phrases.Or(fits.ConvertAll(fit => fit.Label)))}"
        : "is now unknown";

    private sealed record LongName(string Text, BaselineNode Option, OptionName? Now)
    {
        public bool IsBuiltin => Now is { Slot.IsBuiltin: true };
    }
}
