using System.Reflection;

namespace Optline.Generator.Diagnostics;

/// <summary>
/// Every diagnostic. Each message says what is wrong and what to write instead; docs/diagnostics.md shows both.
/// </summary>
internal static class Problems
{
    private static readonly string Page = typeof(Problems).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .First(metadata => metadata.Key == "DiagnosticsPage").Value;

    public static readonly DiagnosticDescriptor MalformedSpec = Error("OPT001", "Malformed spec");
    public static readonly DiagnosticDescriptor SpecMisfit = Error("OPT002", "The spec does not fit its type");
    public static readonly DiagnosticDescriptor Duplicate = Error("OPT003", "Duplicate name or key");
    public static readonly DiagnosticDescriptor OperandOrder = Error("OPT004", "Impossible operand order");
    public static readonly DiagnosticDescriptor UnsupportedType = Error("OPT005", "Unsupported type");
    public static readonly DiagnosticDescriptor CannotSet = Error("OPT006", "The member cannot be set");
    public static readonly DiagnosticDescriptor Clash = Error("OPT007", "The member clashes with a generated one");
    public static readonly DiagnosticDescriptor NotPartial = Error("OPT008", "The type is not partial");
    public static readonly DiagnosticDescriptor AsyncHandler = Error("OPT009", "Async handler given to On");
    public static readonly DiagnosticDescriptor CannotCreate = Error("OPT010", "The type cannot be created");
    public static readonly DiagnosticDescriptor BadSetting = Error("OPT011", "The setting does not fit its member");
    public static readonly DiagnosticDescriptor BadReference = Error("OPT012", "Wrong subcommand, option set or rule");
    public static readonly DiagnosticDescriptor UnusableRun = Warning("OPT013", "The Run method cannot be the handler");
    public static readonly DiagnosticDescriptor NoEffect = Warning("OPT014", "The attribute has no effect");
    public static readonly DiagnosticDescriptor UnseenHandler = Error("OPT019", "The handler cannot be seen");
    public static readonly DiagnosticDescriptor UnusableFunction = Error("OPT020", "The function cannot be a command");

    // Code that an earlier release compiled may get these, so Optline.Compiler.targets keeps each from being an error.
    public static readonly DiagnosticDescriptor IgnoredValue =
        Warning("OPT015", "A default or a conversion is ignored");
    public static readonly DiagnosticDescriptor Waived = Warning("OPT016", "The required member may get no value");
    public static readonly DiagnosticDescriptor Idle = Warning("OPT017", "The subcommand does nothing");
    public static readonly DiagnosticDescriptor NameAsDescription =
        Warning("OPT018", "A name stands as the description");
    public static readonly DiagnosticDescriptor WordCount =
        Warning("OPT021", "The spec takes fewer words than it seems");
    public static readonly DiagnosticDescriptor DroppedValue = Warning("OPT022", "What the handler returns is dropped");
    public static readonly DiagnosticDescriptor StrayExitCode = Warning("OPT023", "A value becomes the exit code");
    public static readonly DiagnosticDescriptor NeverRuns = Warning("OPT024", "The handler never runs");
    public static readonly DiagnosticDescriptor Unchecked = Warning("OPT025", "The program goes on after a wrong line");
    public static readonly DiagnosticDescriptor IgnoredLine = Warning("OPT026", "The command line is ignored");
    public static readonly DiagnosticDescriptor WrongRead = Warning("OPT027", "The value is read as another type");
    public static readonly DiagnosticDescriptor NotAValue = Warning("OPT028", "The parameter is not an option's value");
    public static readonly DiagnosticDescriptor DroppedCopy = Warning("OPT029", "The changed copy is dropped");
    public static readonly DiagnosticDescriptor NoParser = Warning("OPT030", "No parser reads the definition's type");
    public static readonly DiagnosticDescriptor Habit = Warning("OPT031", "Another parser's habit has no effect here");
    public static readonly DiagnosticDescriptor RequiredInRule =
        Warning("OPT039", "A required option excludes the others");
    public static readonly DiagnosticDescriptor InheritedTwice =
        Warning("OPT040", "A command and its subcommand inherit one option");
    public static readonly DiagnosticDescriptor Unread = Warning("OPT041", "Nothing reads the option");
    public static readonly DiagnosticDescriptor OnlyText = Warning("OPT042", "The help text is no setting");

    /// <summary>Reported only in a project that sets <c>OptlineFastPath</c> to <c>report</c>.</summary>
    public static readonly DiagnosticDescriptor NoFastPath = Warning("OPT037", "The engine reads this command's lines");

    public static readonly DiagnosticDescriptor NotHonoured = Suggestion("OPT032", "Help does not use this");
    public static readonly DiagnosticDescriptor LostOption = Suggestion("OPT033", "A parent's option is lost");
    public static readonly DiagnosticDescriptor PerhapsOption =
        Suggestion("OPT034", "Perhaps this was meant otherwise");

    /// <summary>Reported only for code that the compiler rejects too.</summary>
    public static readonly DiagnosticDescriptor WhatToWrite = Error("OPT035", "Optline says this in another way");

    private static DiagnosticDescriptor Suggestion(string id, string title) =>
        Describe(id, title, DiagnosticSeverity.Info);

    private static DiagnosticDescriptor Error(string id, string title) => Describe(id, title, DiagnosticSeverity.Error);

    private static DiagnosticDescriptor Warning(string id, string title) =>
        Describe(id, title, DiagnosticSeverity.Warning);

    private static DiagnosticDescriptor Describe(string id, string title, DiagnosticSeverity severity) =>
        new(id, title, "{0}", "Optline", severity, isEnabledByDefault: true,
            helpLinkUri: $"{Page}#{id.ToLowerInvariant()}");
}
