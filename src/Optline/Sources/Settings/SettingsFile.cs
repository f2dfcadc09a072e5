using Optline.Nodes;
using Optline.Sources;
using Optline.Text;

namespace Optline.Extending;

/// <summary>A settings file that has been read, for <see cref="Command.UseSettingsFiles"/>.</summary>
public sealed record SettingsFile
{
    private readonly FileText file;
    private readonly Message? summary;
    private readonly Message? problem;
    private readonly int? faultLine;

    internal SettingsFile(string path, SettingsFormat format, FileText file)
    {
        (Path, Format, this.file, problem) = (path, format, file, file.Problem);
        Text = file.Text?.TrimStart('\uFEFF') ?? "";
        var isInvalid = false;
        try
        {
            Content = file.Text is null ? Content : format.Read(Text);
        }
        catch (SettingsException fault)
        {
            (problem, faultLine, isInvalid) = (fault.Message.With(), fault.Line, !fault.IsLimit);
        }
        summary = problem is null ? null : SummaryOf(format, isInvalid);
    }

    /// <summary>The path that errors and <see cref="Source"/> show.</summary>
    public string Path { get; }

    /// <summary>How it is written.</summary>
    public SettingsFormat Format { get; }

    /// <summary>Its text, without any byte-order mark.</summary>
    public string Text { get; }

    /// <summary>The object that gives the options. Set it to an inner one to read only a part of the file.</summary>
    public SettingsNode Content { get; init; } = SettingsNode.Null();

    /// <summary>Why it gives no values, with its path and the line; null if it could be read.</summary>
    public string? Error =>
        summary is null ? null : FaultPlace.Before(Messages.WithHint.With(summary, problem!)).ToString();

    /// <summary>
    /// False for a file that someone else may have written, such as a project's. It then cannot set an option whose
    /// sources are <see cref="OptionSources.Trusted"/>, and no variable in its values is expanded.
    /// </summary>
    public bool IsTrusted { get; init; } = true;

    /// <summary>Whether a relative path in it starts from its folder, and not from the working folder.</summary>
    public bool PathsStartAtFile { get; init; }

    private Source FaultPlace => new(SourceKind.File) { Name = Path, Line = faultLine };

    /// <summary>
    /// Reads a file within the limits of all settings files. It never throws for a bad file, and never waits: a pipe
    /// counts as empty.
    /// </summary>
    public static SettingsFile Read(string path, SettingsFormat format, CommandHost host)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(format);
        ArgumentNullException.ThrowIfNull(host);
        return new SettingsFile(path, format, new FileReader(host, mayWait: false).Read(path));
    }

    /// <summary>The bytes of a new text, in this file's encoding and with its byte-order mark.</summary>
    public byte[] Encode(string text) => file.Encode(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The <see cref="Path"/>.</summary>
    public override string ToString() => Path;

    /// <summary>Adds its error, if it has one.</summary>
    internal void Report(SourceMatches matches)
    {
        if (summary is not null)
            matches.Unreadable(summary, problem, FaultPlace);
    }

    private static Message SummaryOf(SettingsFormat format, bool isInvalid) => format is JsonFormat
        ? isInvalid ? Messages.InvalidJson : Messages.CannotReadJsonFile
        : (isInvalid ? Messages.InvalidFormat : Messages.CannotReadFormat).With(format.Name);
}
