namespace Optline.Shell.Tests;

public class ZshTests(ShellFixture fixture) : TabTests(fixture, "zsh")
{
    [ShellFact]
    public void CountsTheWordsAfterTheCursor() => Assert.Equal("<--saf><--fast>", Run("app --saf --fast←←←←←←←⇥"));

    [ShellFact]
    public void ShowsDescriptions()
    {
        Assert.Matches(@"moor +-- Ties up \[here\]: now", List("app ⇥", "Takes cargo", "Ties"));
        Assert.Contains(@"Say [much] more: $(touch x) `a` \b 'c'", List("app --ver⇥", "Show the version", "'c'"));
    }

    [ShellFact]
    public void CompinitLoadsTheSavedScript()
    {
        using var place = new Workplace();
        var folder = Path.GetDirectoryName(place.Write("functions/_app", new Command("app").CompletionScript("zsh")));
        using var session = new ShellSession(Shell, place, $"fpath+=({folder}); autoload -Uz compinit; compinit -u");

        Assert.Equal("<--water><salt>", session.Run("app --wat⇥s⇥"));
    }
}
