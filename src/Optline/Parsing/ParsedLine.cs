using Optline.Definition;

namespace Optline.Parsing;

/// <summary>The result of reading a command line, before any value is converted.</summary>
internal readonly struct ParsedLine(CommandModel start, Reading reading)
{
    /// <summary>The command that was asked to parse.</summary>
    public readonly CommandModel Start = start;

    /// <summary>The options that could follow the last word; its command is the chosen one.</summary>
    public readonly Scope Scope = reading.Scope;

    public readonly MatchList Matches = reading.Matches;
    public readonly Request? Request = reading.Request;
    public readonly bool OptionsEnded = reading.OptionsEnded;

    /// <summary>The last match; null if there is none.</summary>
    public Match? LastMatch => Matches.Count > 0 ? Matches.Items[Matches.Count - 1] : null;
}

/// <summary>A built-in option as given.</summary>
/// <param name="name">Null if help was asked for without an option.</param>
/// <param name="text">Its value, if it takes one.</param>
/// <param name="textPlace">The place of the word that ends in that value.</param>
internal sealed class Request(OptionName? name, string? text = null, Place textPlace = default)
{
    public readonly OptionName? Name = name;
    public readonly string? Text = text;
    public readonly Place TextPlace = textPlace;

    /// <summary>Whether it is for the help that a command shows when nothing follows its name.</summary>
    public bool IsForEmptyLine { get; init; }
}
