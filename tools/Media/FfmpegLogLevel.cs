namespace Optline.Media;

/// <summary>ffmpeg's log levels, from the most said to the least.</summary>
public enum FfmpegLogLevel
{
    /// <summary>Everything, down to single packets.</summary>
    Trace,

    /// <summary>Debugging information.</summary>
    Debug,

    /// <summary>More than <see cref="Info"/>.</summary>
    Verbose,

    /// <summary>What ffmpeg says by default.</summary>
    Info,

    /// <summary>Warnings and errors.</summary>
    Warning,

    /// <summary>All errors, even those that ffmpeg recovers from.</summary>
    Error,

    /// <summary>Errors that stop ffmpeg.</summary>
    Fatal,

    /// <summary>Errors that crash ffmpeg.</summary>
    Panic,

    /// <summary>Nothing.</summary>
    Quiet,
}
