namespace Optline.Text;

// Why a value was refused, and what help adds about it. None repeats the text, which may be a secret.
internal static partial class Messages
{
    // Numbers
    public const string ExpectedWholeNumber = "expected a whole number";
    public const string ExpectedNoCommas = "expected a whole number without commas";
    public const string ExpectedWholeFromTo = "expected a whole number from {0} to {1}";
    public const string ExpectedOctal = "expected octal digits, 0 to 7";
    public const string ExpectedBinary = "expected binary digits, 0 and 1";
    public const string ExpectedHexadecimal = "expected hexadecimal digits, 0 to 9 and a to f";
    public const string ExpectedFewerDigits = "expected at most {0} digits";
    public const string ExpectedNumber = "expected a number";
    public const string ExpectedNumberWithin = "expected a number from -{0} to {0}";
    public const string ExpectedDecimalPoint = "expected a number with a point for decimals and no commas";
    public const string ExpectedComplex = "expected a complex number, such as 1+2i";
    public const string ExpectedCount = "expected a count from 0 to {0}";
    public const string ExpectedSize = "expected a size, such as 512, 10MB or 1.5GiB";
    public const string ExpectedSmallerSize = "expected a size of less than 8EiB";
    public const string ThousandsOrKibi = "this could count in 1000s or in 1024s; write a unit such as MB or MiB";

    // Dates and times
    public const string ExpectedDate = "expected a date, such as 2024-03-01";
    public const string ExpectedTime = "expected a time of day, such as 14:30";
    public const string ExpectedMoment = "expected a date and time, such as 2024-03-01T14:30";
    public const string ExpectedYear = "expected a moment in the years 1 to 9999";
    public const string DayOrMonth = "day first or month first is ambiguous; write the year first, as in 2024-03-01";
    public const string NoSuchDay = "there is no such day in the calendar";
    public const string NoSuchTime = "there is no such time of day";
    public const string ExpectedDuration = "expected a duration, such as 90s, 1h30m, 500ms or 1:30:00";
    public const string ExpectedShorterDuration = "expected a duration of at most 10675199 days";
    public const string ExpectedUnit = "expected a unit after the number: ms, s, m, h or d";
    public const string ExpectedIsoDuration =
        "expected weeks, days and a time, as in P1DT2H30M; years and months have no fixed length";
    public const string HoursOrMinutes =
        "this could be hours and minutes or minutes and seconds; write 1h30m, 1m30s or 1:30:00";

    // Paths
    public const string ExpectedPath = "expected a path";
    public const string BackslashBeforeQuote =
        "a backslash before the closing quote made it part of the path; leave that backslash out, or double it";
    public const string NoSuchFile = "there is no such file";
    public const string NoSuchFolder = "there is no such folder";
    public const string NoSuchPath = "there is no such file or folder";
    public const string ExpectedFolderNotFile = "expected a folder, but it is a file";
    public const string ExpectedFileNotFolder = "expected a file, but it is a folder";
    public const string MustExist = "must exist";
    public const string FileOfKind = "a {0} file";
    public const string DashForInput = "- for standard input";
    public const string DashForOutput = "- for standard output";
    public const string VariableNotSet = "this variable is not set";

    // The other kinds
    public const string ExpectedBoolean = "expected true or false (also yes or no, on or off, 1 or 0)";
    public const string ExpectedCharacter = "expected a single character";
    public const string ExpectedLowerCharacter = "expected a character no higher than U+FFFF";
    public const string ExpectedOnlyOne = "expected only one of {0}";
    public const string SeveralWithCommas = "several with commas";
    public const string ExpectedGuid = "expected a GUID, such as 0f8fad5b-d9cb-469f-a165-70867728950e";
    public const string ExpectedPair = "expected KEY=VALUE";
    public const string ExpectedRegex = "expected a regular expression ({0} at character {1})";
    public const string ExpectedUri = "expected a URI with its scheme, such as https://example.com";
    public const string ExpectedVersion = "expected a version of two to four numbers, such as 1.2.3";
    public const string MustNotBeEmpty = "must not be empty";
    public const string IsEmpty = "it must not be empty";
    public const string TookTooLong = "it took too long to check; expected {0}";
    public const string UnclosedQuote = "a quote is not closed";
}
