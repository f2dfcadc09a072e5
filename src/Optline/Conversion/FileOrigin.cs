namespace Optline.Conversion;

/// <summary>What a settings file tells a parser about a value, besides its text.</summary>
/// <param name="IsTrusted">False for a file that someone else may have written, such as a project's.</param>
/// <param name="PathsStartAtFile">Whether a relative path starts from the file's folder.</param>
/// <param name="Node">The structured value, for an option that takes one.</param>
internal sealed record FileOrigin(bool IsTrusted, bool PathsStartAtFile, object? Node = null);
