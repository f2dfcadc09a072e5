using Optline.Definition;
using Optline.Parsing;

namespace Optline.Running;

/// <summary>Hands the values of a valid line to the parameters' handlers.</summary>
internal static class HandlerRunner
{
    public static void Run(ParseResult result)
    {
        var reading = result.reading;
        var at = 0;
        try
        {
            for (var turn = 0; turn < reading.Count; turn++)
            {
                at = reading.InGivenOrder(turn);
                if (reading.Matches[at].Name?.Slot is not { Handler: { } handler } slot)
                    continue;
                if (!slot.IsArray)
                    handler(Arrays.Copy(reading.Matches[at].Value));
                else if (result.cells[slot.Index].Last == at + 1)
                    handler(result.ValueOf(slot));
            }
        }
        catch (UsageException refusal)
        {
            Report(reading, reading.Matches[at], refusal.Message);
        }
    }

    private static void Report(Reading reading, Match match, string message) =>
        Complaints.AtName(reading, ErrorKind.Usage, message, null, match.Name!.Slot, match.Word, match.Offset);
}
