using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes the code that gets a member's value, from the engine's result or from a fast-path reader.</summary>
internal abstract class Origin
{
    /// <summary>The engine's result.</summary>
    public static readonly Origin Result = new ResultOrigin();

    /// <summary>The statement that hands a disposable object to the run.</summary>
    public virtual string Made => "values.Made(this);";

    public abstract string IsGiven(ParameterMember member);

    /// <summary>The value that was given, or else the default. It is yet to be cast to its type.</summary>
    public abstract string Value(ParameterMember member);

    /// <summary>Whether <see cref="Value"/> is right for an argument even where nothing gave it.</summary>
    public virtual bool GivesDefaultOf(ParameterMember member) => false;

    /// <summary>A new set, which starts from <paramref name="start"/> if there is one, or else from its own.</summary>
    public abstract string Set(SetMember set, string own, string? start);

    public abstract string Relative(RelativeMember member);

    /// <summary>The object of a command above, for a handler's parameter.</summary>
    public abstract string Parent(string type);

    private sealed class ResultOrigin : Origin
    {
        public override string IsGiven(ParameterMember member) => $"values.Has({Literals.Of(member.Key)})";

        public override string Value(ParameterMember member) => $"values.Get({Literals.Of(member.Key)})";

        public override string Set(SetMember set, string own, string? start)
        {
            var bound =
                $"{set.Type}.__Bind({set.Values()}, {(start is null ? own : $"start is null ? {own} : {start}")})";
            var absent = $"default({set.Type}?)";
            return set.KeysIfOptional is null
                ? bound
                : $"({set.IsGiven()} ? {bound} : {(start is null ? absent : $"start is null ? {absent} : {start}")})";
        }

        public override string Relative(RelativeMember member)
        {
            var own = "of" + member.Access.Name.TrimStart('@');
            var lookup =
                $"values.{(member.SubcommandName is null ? "Parent" : "Subcommand")}(typeof({member.Command}))";
            return $"{lookup} is {{ }} {own} ? {member.Command}.__Bind({own}) : default({member.Type})";
        }

        public override string Parent(string type) => $"{type}.__Bind({ArgumentCode.ValuesOf(type)})";
    }
}
