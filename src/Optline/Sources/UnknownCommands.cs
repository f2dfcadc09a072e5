using Optline.Definition;

namespace Optline.Sources;

/// <summary>
/// Finds the word that stands in a subcommand's place, by asking the parser about each start of a line.
/// </summary>
internal static class UnknownCommands
{
    /// <summary>Each question reads the line again, so the search must end somewhere.</summary>
    private const int MostWords = 256;

    public static int IndexIn(string[] words, CommandModel command)
    {
        if (command.Subcommands is not { All: [var any, ..] } subcommands)
            return -1;
        for (var i = 0; i < Math.Min(words.Length, MostWords) && words[i] != "--"; i++)
        {
            if (words[i] is ['-', ..] || (words[i] == "help" && command.HasHelpCommand))
                continue;
            var named = command.SubcommandNamed(words[i]);
            if (i == 0 || Chooses(command, words[..i], named ?? any))
                return named is null && subcommands.External?.Find(command, words[i]) is null ? i : -1;
        }
        return -1;
    }

    private static bool Chooses(CommandModel command, string[] before, CommandEntry subcommand)
    {
        var scope = new ParseSession(command, [.. before, subcommand.Name], isTrial: true).Line.Scope;
        return scope.Command.Path()[scope.OpenDepth].Entry == subcommand;
    }
}
