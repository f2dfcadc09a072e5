namespace Optline.Text;

// What a check expects. The generator compiles this file too, for the checks that it builds from attributes.
internal static partial class Messages
{
    public const string FromTo = "{0} to {1}";
    public const string AtLeast = "at least {0}";
    public const string AtMost = "at most {0}";
    public const string MoreThan = "more than {0}";
    public const string LessThan = "less than {0}";
    public const string BothBounds = "{0} and {1}";
    public const string OneOf = "one of {0}";
    public const string AnythingBut = "anything but {0}";
    public const string TextMatching = "text matching {0}";
    public const string OneCharacter = "{0} character";
    public const string Characters = "{0} characters";
}
