namespace Optline.Conversion;

/// <summary>The two things about a command that reading a value can depend on.</summary>
internal sealed class ValueContext(Abbreviations abbreviations, CommandHost host)
{
    public readonly Abbreviations Abbreviations = abbreviations;
    public readonly CommandHost Host = host;
}
