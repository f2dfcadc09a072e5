namespace Optline.Shell.Tests;

/// <summary>Puts requests to a command as a script would.</summary>
static class Ask
{
    /// <summary>The records for a line whose words are parted by spaces. The cursor is at <c>⇥</c>, or else at the end.</summary>
    public static string[] Records(Command command, string line)
    {
        var halves = line.Split('⇥');
        var words = halves[0].Split(' ');
        var after = halves is [_, var rest] ? rest.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
        return Records(command, [.. words[..^1].Select(word => "before=" + word), "word=" + words[^1], .. after.Select(word => "after=" + word)]);
    }

    public static string[] Records(Command command, string[] fields)
    {
        var result = command.Parse(["--optline-complete", "1", .. fields]);
        Assert.Equal((false, 0, 0), (result.Success, result.ExitCode, result.Warnings.Count));
        Assert.StartsWith("\noptline-complete 1\n", result.Output);
        return result.Output.Split('\n')[2..^1];
    }

    /// <summary>What is offered, parted by spaces: whole words, and paths as <c>[files]</c> or <c>[folders]</c>.</summary>
    public static string Offers(Command command, string line)
    {
        var records = Records(command, line).Select(record => record.Split('\t')).ToList();
        return string.Join(' ', records.Skip(1).Select(fields => records[0][1] + (fields[0] is "word" or "part" ? fields[1] : $"[{string.Join(' ', fields)}]")));
    }
}
