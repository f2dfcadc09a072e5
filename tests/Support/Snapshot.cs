using System.Runtime.CompilerServices;

namespace Optline.Testing;

/// <summary>Compares text with Snapshots/NAME.txt beside the test. UPDATE_SNAPSHOTS=1 rewrites the files.</summary>
static class Snapshot
{
    public static void Match(string actual, [CallerMemberName] string name = "", [CallerFilePath] string testFile = "")
    {
        var path = Path.Combine(Path.GetDirectoryName(testFile)!, "Snapshots", name + ".txt");
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, actual);
        }
        Assert.Equal(File.ReadAllText(path), actual.ReplaceLineEndings("\n"));
    }
}
