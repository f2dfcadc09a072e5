namespace Optline.Definition;

internal enum RuleKind
{
    AtMostOne,
    ExactlyOne,
    AllOrNone,
    Requires,
    Check,
}
