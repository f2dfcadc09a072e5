using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Takes members' values from what a reader has read.</summary>
/// <param name="members">The members of one type or function.</param>
/// <param name="reader">The expression for the reader.</param>
internal abstract class ReaderOrigin(IEnumerable<Member> members, string reader) : Origin
{
    public override string Made => reader + ".Made(this);";

    protected string Reader => reader;

    public override string Value(ParameterMember member)
    {
        // Any other member keeps its own default, so its value is read only when it is given.
        if (!member.HasStatedDefault && !member.Shape.IsMany)
            return Given(member);
        var type = member.Shape.DefinitionType();
        var fallback = member.Default()?.Code() ?? (member.Shape.IsMany ? "[]" : null);
        return fallback is null
            ? Given(member)
            : $"({IsGiven(member)} ? ({type}){Given(member)} : ({type})({fallback}))";
    }

    public override string Relative(RelativeMember member) => Parent(member.Command);

    public override string Parent(string type) => $"({type}){reader}.Bound(typeof({type}))";

    protected static int CountOf(Member member) => member switch
    {
        ParameterMember => 1,
        SetMember set => set.Contents!.Members.Sum(CountOf),
        _ => 0,
    };

    protected abstract string Given(ParameterMember member);

    /// <summary>How many parameters come before the member.</summary>
    protected int PlaceOf(Member member) =>
        members.TakeWhile(other => other.Access.Name != member.Access.Name).Sum(CountOf);
}

/// <summary>The origin for a command, whose reader has a field for each value.</summary>
internal sealed class FieldOrigin : ReaderOrigin
{
    private readonly List<FastParameter> parameters;

    public FieldOrigin(IEnumerable<Member> members, string reader) : base(members, reader) =>
        parameters = FastParameter.Of(members);

    public override string IsGiven(ParameterMember member) => parameters[PlaceOf(member)].IsGiven(Reader + ".");

    /// <summary>A field starts as null, false or zero, which is most parameters' default.</summary>
    public override bool GivesDefaultOf(ParameterMember member) =>
        member is { HasStatedDefault: false, StartsAsEmptyText: false, Shape.IsMany: false }
        && member.Shape.Type == member.Shape.Item.Code
        && member.Initializer.Value is null or Scalar { Constant: false or 0 };

    public override string Set(SetMember set, string own, string? start)
    {
        if (set.KeysIfOptional is not null)
            return $"default({set.Type}?)";
        var values = parameters.GetRange(PlaceOf(set), CountOf(set)).Select(parameter =>
            parameter.IsReadable()
                ? $"{parameter.IsGiven(Reader + ".")} ? {Reader}.{parameter.Field()} : null"
                : "null");
        return $"{set.Type}.__Read({Reader}, [{string.Join(", ", values)}], 0)";
    }

    protected override string Given(ParameterMember member) =>
        parameters[PlaceOf(member)] is var own && own.IsReadable()
            ? $"{Reader}.{own.Field()}"
            : $"default({member.Shape.DefinitionType()})";
}

/// <summary>
/// The origin for an option set. It serves many readers, so it gets its values in an array, from index <c>first</c>.
/// </summary>
internal sealed class ArrayOrigin(IEnumerable<Member> members) : ReaderOrigin(members, "reader")
{
    public override string IsGiven(ParameterMember member) => Given(member) + " is not null";

    public override string Set(SetMember set, string own, string? start) => set.KeysIfOptional is null
        ? $"{set.Type}.__Read(reader, values, first + {Literals.Of(PlaceOf(set))})"
        : $"default({set.Type}?)";

    protected override string Given(ParameterMember member) => $"values[first + {Literals.Of(PlaceOf(member))}]";
}
