using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Optline.Streams;

namespace Optline.Conversion;

/// <summary>
/// Picks the parser for a type. Native AOT drops the parser of every type that a program never mentions, but only where
/// the code is not generic and reads exactly <c>if (type == typeof(X))</c>: a conditional expression links them all.
/// </summary>
internal static class BuiltinParsers
{
    public static ValueParser? For(Type type, int radix = 10)
    {
        if (type == typeof(string))
            return new StringParser();
        if (type.IsEnum)
            return new EnumParser(type);
        if (type == typeof(bool))
            return new BooleanParser();
        if (type == typeof(double))
            return new RealParser(type);
        var isInteger = type.IsPrimitive && type != typeof(char) && type != typeof(float);
        return isInteger ? new IntegerParser(type, radix) : LessCommon(type, radix);
    }

    public static ValueParser Require(Type type, int radix = 10) => For(type, radix) ?? throw NoParser(type);

    private static ValueParser? LessCommon(Type type, int radix)
    {
        if (type == typeof(float))
            return new SingleParser();
        if (type == typeof(decimal))
            return new DecimalParser();
        if (type == typeof(FileInfo))
            return new PathParser(type, (path, _) => new FileInfo(path));
        if (type == typeof(DirectoryInfo))
            return new PathParser(type, (path, _) => new DirectoryInfo(path));
        if (type == typeof(FileSystemInfo))
            return new PathParser(type, PathParser.FileOrFolder);
        if (type == typeof(InputFile))
            return new StreamParser(type, (path, host) => new InputFile(new FileSource(path, host)));
        if (type == typeof(OutputFile))
            return new StreamParser(type, (path, host) => new OutputFile(new FileSink(path, host)));
        if (type == typeof(SettingsNode))
            return new NodeParser();
        if (type == typeof(TimeSpan))
            return new DurationParser();
        if (type == typeof(DateOnly))
            return new DateParser();
        if (type == typeof(TimeOnly))
            return new TimeParser();
        if (type == typeof(DateTime))
            return new DateTimeParser();
        if (type == typeof(DateTimeOffset))
            return new DateTimeOffsetParser();
        if (type == typeof(char))
            return new CharParser();
        if (type == typeof(Guid))
            return new GuidParser();
        if (type == typeof(Version))
            return new VersionParser();
        if (type == typeof(KeyValuePair<string, string>))
            return new PairParser<string, string>(new StringParser(), new StringParser());
        return InOtherAssemblies(type, radix);
    }

    // Naming a type loads its assembly, so each is matched by name and has a method of its own.
    private static ValueParser? InOtherAssemblies(Type type, int radix) => type.Name switch
    {
        "Uri" => ForUri(type),
        "Regex" => ForRegex(type),
        "BigInteger" or "Int128" or "UInt128" or "Complex" => ForNumerics(type, radix),
        _ => null,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static AbsoluteUriParser? ForUri(Type type)
    {
        if (type == typeof(Uri))
            return new AbsoluteUriParser();
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static RegexParser? ForRegex(Type type)
    {
        if (type == typeof(Regex))
            return new RegexParser();
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ValueParser? ForNumerics(Type type, int radix)
    {
        if (type == typeof(BigInteger))
            return new BigIntegerParser(type, radix);
        if (type == typeof(Int128))
            return new BigIntegerParser(type, radix, Int128.MinValue, Int128.MaxValue, value => (Int128)value);
        if (type == typeof(UInt128))
            return new BigIntegerParser(type, radix, UInt128.MinValue, UInt128.MaxValue, value => (UInt128)value);
        if (type == typeof(Complex))
            return new ComplexParser();
        return null;
    }

    private static DefinitionException NoParser(Type type) =>
        new($"There is no built-in parser for {type.Name}; use Values.Parsable<T>() or Values.From(text => ...).");
}
