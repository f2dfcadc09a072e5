using Optline.Text;

namespace Optline.Conversion;

internal sealed class VersionParser() : ValueParser(typeof(Version))
{
    internal override object? Read(string text, ValueContext context)
    {
        var parts = Array.ConvertAll(text.Split('.', 5), Digits.Natural);
        return Array.Exists(parts, part => part < 0) ? Expected() : parts switch
        {
            [var major, var minor] => new Version(major, minor),
            [var major, var minor, var build] => new Version(major, minor, build),
            [var major, var minor, var build, var revision] => new Version(major, minor, build, revision),
            _ => Expected(),
        };
    }

    private static Refusal Expected() => new(Messages.ExpectedVersion);
}
