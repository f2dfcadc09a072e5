namespace Optline.Definition;

/// <summary>
/// A marker for a feature that only some programs use. Only the member that turns the feature on creates its marker, so
/// in other programs Native AOT drops all code behind a test such as <c>is Feature.Prompts</c>.
/// </summary>
internal abstract class Feature
{
    public sealed class Prompts : Feature
    {
        public static readonly Prompts On = new();
    }

    /// <summary>Any <see cref="ParameterSettings"/>.</summary>
    public sealed class Settings : Feature
    {
        public static readonly Settings On = new();
    }

    public sealed class Subcommands : Feature
    {
        public static readonly Subcommands On = new();
    }

    public sealed class ErrorPrinters : Feature
    {
        public static readonly ErrorPrinters On = new();
    }

    public sealed class Rewriter(Func<string[], IEnumerable<string>> rewrite) : Feature
    {
        public readonly Func<string[], IEnumerable<string>> Rewrite = rewrite;
    }

    public sealed class AsyncCompletion : Feature
    {
        public static readonly AsyncCompletion On = new();
    }

    public sealed class Rules : Feature
    {
        public static readonly Rules On = new();
    }

    public sealed class ResponseFiles : Feature
    {
        public static readonly ResponseFiles On = new();
    }

    public sealed class Secrets : Feature
    {
        public static readonly Secrets On = new();
    }

    /// <summary>Variables, options files and configuration.</summary>
    public sealed class Layers : Feature
    {
        public static readonly Layers On = new();
    }
}
