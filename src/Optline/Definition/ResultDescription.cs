namespace Optline.Definition;

/// <summary>How a package describes the values that handlers return, to help and to documents.</summary>
internal sealed class ResultDescription(Func<Type, IReadOnlyList<string>> fields, Func<Type, string> schema) : Feature
{
    public IReadOnlyList<string> FieldsOf(CommandModel command) =>
        command.Returns is { } shape ? fields(shape.Type) : [];

    public string? SchemaOf(CommandModel command) => command.Returns is { } shape ? schema(shape.Type) : null;
}
