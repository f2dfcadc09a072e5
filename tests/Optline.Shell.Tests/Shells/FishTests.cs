namespace Optline.Shell.Tests;

public class FishTests(ShellFixture fixture) : TabTests(fixture, "fish")
{
    [ShellFact]
    public void ShowsDescriptions()
    {
        Assert.Matches(@"moor +\(Ties up \[here\]: now\)", List("app ⇥", "Takes cargo", "Ties"));
        Assert.Contains(@"Say [much] more: $(touch x) `a` \b 'c'", List("app --ver⇥", "Show the version", "'c'"));
    }

    [ShellFact]
    public void FishLoadsTheSavedScript()
    {
        using var place = new Workplace();
        place.Write("config/fish/completions/app.fish", new Command("app").CompletionScript("fish"));
        using var session = new ShellSession(Shell, place, "");

        Assert.Equal("<--water><salt>", session.Run("app --wat⇥s⇥"));
    }
}
