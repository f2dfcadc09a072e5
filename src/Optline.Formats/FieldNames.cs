using Optline.Extending;

namespace Optline.Formats;

/// <summary>Finds the fields that a user has asked for. Case, <c>-</c> and <c>_</c> do not matter.</summary>
internal static class FieldNames
{
    /// <summary>The names as the result spells them.</summary>
    /// <param name="asked">What the user typed.</param>
    /// <param name="known">Null if only the values can tell, and then each name stays as it is.</param>
    /// <param name="command">The command that was chosen.</param>
    /// <exception cref="CommandException">One is unknown.</exception>
    public static string[] Resolve(string[] asked, IReadOnlyList<string>? known, Command command) => asked.Length == 0
        ? asked
        : [.. asked.Select(name => name.Trim())
            .Select(name => known is null ? name : Find(name, known, command))
            .Distinct()];

    private static string Find(string name, IReadOnlyList<string> known, Command command)
    {
        if (known.Contains(name))
            return name;
        if (known.Where(each => Fold(each) == Fold(name)).ToList() is [var only])
            return only;
        var hint = TerminalText.Nearest(name, known) is { } nearest ? command.Translate(Sentences.DidYouMean, nearest)
            : known.Count > 0 ? command.Translate(Sentences.KnownFields, string.Join(", ", known))
            : command.Translate(Sentences.NoFields);
        throw new CommandException(command.Translate(Sentences.UnknownField, name), command.ErrorExitCode)
        {
            Code = "unknown_field",
            Hint = hint,
        };
    }

    private static string Fold(string name) => string.Concat(name.ToUpperInvariant().Split('-', '_'));
}
