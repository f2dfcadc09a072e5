namespace Cloud;

/// <summary>Each way to fail, with the exit code and the name that scripts rely on.</summary>
static class Failures
{
    public const int UnconfirmedExit = 2;
    public const int NotFoundExit = 3;
    public const int UnauthorizedExit = 4;
    public const int ConflictExit = 5;

    public static CommandException Unconfirmed(string? hint = null) =>
        new("nothing was deleted", UnconfirmedExit) { Code = "unconfirmed", Hint = hint };

    public static CommandException NotFound(string kind, string name, IEnumerable<string> known) =>
        new($"there is no {kind} '{name}'", NotFoundExit)
        {
            Code = "not_found",
            Hint = known.Any() ? $"choose from {string.Join(", ", known)}" : null,
        };

    public static CommandException Unauthorized() => new("the token is missing or wrong", UnauthorizedExit)
    {
        Code = "unauthorized",
        Hint = "set CLOUD_TOKEN, or run 'cloud config set token demo-token'",
    };

    public static CommandException Conflict(string message, string hint) =>
        new(message, ConflictExit) { Code = "conflict", Hint = hint };
}
