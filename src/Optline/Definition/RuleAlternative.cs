using Optline.Definition;
using Optline.Text;

namespace Optline.Extending;

/// <summary>
/// One of the things that an exclusive <see cref="Rule"/> chooses between. An <c>OptionSet</c>, a parameter and a key
/// each convert to it.
/// </summary>
public sealed class RuleAlternative
{
    internal RuleAlternative(RuleMember[] members) => Members = members;

    internal RuleMember[] Members { get; }

    /// <summary>A single parameter.</summary>
    public static implicit operator RuleAlternative(Parameter parameter) =>
        new([RuleMember.Of(parameter ?? throw new ArgumentNullException(nameof(parameter)))]);

    /// <summary>The parameter with this key.</summary>
    public static implicit operator RuleAlternative(string key) =>
        Of(key ?? throw new ArgumentNullException(nameof(key)));

    /// <summary>The parameters with these keys, which may be given together.</summary>
    public static RuleAlternative Of(params string[] keys) =>
        new(Array.ConvertAll(Arguments.Items(keys), key => new RuleMember(key, null)));
}
