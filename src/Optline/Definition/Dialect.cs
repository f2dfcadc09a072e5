namespace Optline.Definition;

/// <summary>The preset that a <see cref="Syntax"/> came from, which settles the rules that have no switch of their own.</summary>
internal enum Dialect
{
    Default,
    Gnu,
    Ruby,
}
