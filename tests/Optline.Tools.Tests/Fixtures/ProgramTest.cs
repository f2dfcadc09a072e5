using System.Globalization;

namespace Optline.Tools.Tests;

/// <summary>Tests that run the built tools as real processes, with a home folder and a PATH of their own.</summary>
public abstract class ProgramTest : FolderTest
{
    private protected ProgramTest() => Variables = new()
    {
        ["PATH"] = Home.Root + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
        ["HOME"] = Home.Root,
        ["XDG_CONFIG_HOME"] = Home.Root,
        ["XDG_CONFIG_DIRS"] = Home.Root,
        ["DISPLAY"] = null,
        ["WAYLAND_DISPLAY"] = null,
        ["TRIM_OPTS"] = null,
        ["STABILIZE_OPTS"] = null,
    };

    /// <summary>The user's home, which is also first on PATH.</summary>
    private protected TempFolder Home { get; } = new();

    private protected Dictionary<string, string?> Variables { get; }

    private protected static string RealFfmpeg => Programs.Find("ffmpeg")!;

    /// <summary>The id of the latest ffmpeg that <see cref="SlowDownFfmpeg"/> started.</summary>
    private protected int FfmpegId => int.Parse(File.ReadAllText(Home.PathOf("pid")), CultureInfo.InvariantCulture);

    public override void Dispose()
    {
        Home.Dispose();
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string[] CommandFor(string tool, string[] args) =>
        [Programs.Find("dotnet")!, Path.Combine(AppContext.BaseDirectory, tool + ".dll"), .. args];

    private protected Outcome Run(string tool, params string[] args) =>
        Programs.Run("dotnet", CommandFor(tool, args)[1..], Folder.Root, Variables);

    private protected PseudoTerminal RunOnTerminal(string tool, params string[] args) => new(CommandFor(tool, args), Folder.Root, Variables);

    /// <summary>Puts a shell script on PATH in place of a program.</summary>
    private protected void Fake(string program, string script) =>
        Programs.Run("chmod", ["+x", Home.Write(program, $"#!/bin/sh\n{script}\n")]).Succeeded();

    /// <summary>Makes a video that ffmpeg, slowed down, would take five minutes over.</summary>
    private protected void SlowDownFfmpeg(string video)
    {
        Folder.Clip(video, [.. Clips.Source("testsrc2=s=64x64:r=25:d=600"), "-preset", "ultrafast"]);
        Fake("ffmpeg", $"echo $$ > \"$HOME/pid\"; exec '{RealFfmpeg}' -readrate 2 \"$@\"");
    }
}
