using Optline.Text;

namespace Optline;

/// <summary>Where a value came from.</summary>
public sealed record Source
{
    internal Source(SourceKind kind) => Kind = kind;

    /// <summary>The kind of source.</summary>
    public SourceKind Kind { get; }

    /// <summary>The variable, configuration key, options file or response file.</summary>
    public string? Name { get; internal init; }

    /// <summary>The line of the file, from 1.</summary>
    public int? Line { get; internal init; }

    /// <summary>The index in the arguments, from 0. For a word in a response file, that of the <c>@path</c>.</summary>
    public int? Word { get; internal init; }

    /// <summary>The length of the typed word, if the program has put other words in its place.</summary>
    internal int? TypedLength { get; init; }

    /// <summary>Null for a plain value from a trusted file, and for every other source.</summary>
    internal Conversion.FileOrigin? Origin { get; init; }

    /// <summary>Set in place of <see cref="Line"/> while one source stands for a whole response file.</summary>
    internal Parsing.WordLines? Lines { get; init; }

    /// <summary>The place in words: <c>command line</c>, <c>variable APP_PORT</c>, <c>app.options:3</c>.</summary>
    public override string ToString() => Kind switch
    {
        SourceKind.Environment => Messages.Variable.Fill(Name!),
        SourceKind.Configuration => Messages.ConfigurationKey.Fill(Name!),
        _ when Name is not null => Line is { } line ? Name + ":" + Invariant.Text(line) : Name,
        SourceKind.CommandLine => Messages.CommandLine.Said(),
        SourceKind.Values => Messages.GivenValues.Said(),
        SourceKind.Prompt => Messages.Prompt.Said(),
        _ => Messages.Default.Said(),
    };

    /// <summary>Prefixes a message with this source, if it is a file, a variable or a configuration key.</summary>
    internal Message Before(Message message) => Name is null ? message : Messages.AtPlace.With(this, message);
}
