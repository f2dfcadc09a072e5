using Mono.Cecil;
using Mono.Cecil.Cil;
using static Optline.Tests.BuiltAssembly;

namespace Optline.Tests;

/// <summary>The layers that read the frozen model cannot change it.</summary>
public class ModelTests
{
    /// <summary>The layers that make the model, and those below, which know nothing of it.</summary>
    static readonly string[] Makers = ["Specs", "Definition", Root];

    [Theory]
    [InlineData("Definition.Slot")]
    [InlineData("Definition.SlotTable")]
    [InlineData("Definition.OptionName")]
    [InlineData("Definition.CommandModel")]
    [InlineData("Specs.Spec")]
    [InlineData("Specs.Placeholder")]
    [InlineData("Syntax")]
    public void The_compiler_refuses_a_write_to_the_model(string name)
    {
        var shared = Library.TypeOf("Optline." + name).Fields.Where(field => !field.IsPrivate).ToList();

        Assert.NotEmpty(shared);
        Assert.All(shared, field => Assert.True(field.IsInitOnly, field.Name));
        Assert.DoesNotContain(
            shared, field => field.FieldType is { IsArray: true } or { Name: "List`1" or "Dictionary`2" });
    }

    /// <summary>
    /// The rest of the model is filled in while a command is being defined, and so has writable fields.
    /// </summary>
    [Fact]
    public void Only_its_makers_assign_a_field_of_the_model()
    {
        static bool IsOfModel(FieldReference field) =>
            Library.Own(field) is { } own && Library.FolderOf(own) is "Specs" or "Definition";
        var writers = Library.Methods.Where(method => CodeOf(method)
            .Any(step => step.OpCode == OpCodes.Stfld && IsOfModel((FieldReference)step.Operand)));

        Assert.Equal(Makers.Order(), writers.Select(Library.FolderOf).Distinct().Order());
    }

    /// <summary>The generator needs no change for a new setting, since it reads them all by reflection.</summary>
    [Fact]
    public void Each_plain_setting_has_a_property_and_an_attribute_and_is_used()
    {
        var settings = Library.TypeOf("Optline.Specs.ParameterSettings");
        var getters = settings.Properties.Select(property => property.GetMethod)
            .Where(getter => getter is { IsPublic: true, HasThis: true });
        var users = Library.Methods.Where(method => method.DeclaringType != settings
            && method.DeclaringType.Name is not ("Parameter" or "Option`1" or "OptionSet")).ToList();

        Assert.All(getters.Select(getter => getter.Name["get_".Length..]), name =>
        {
            Assert.NotNull(typeof(Option<int>).GetProperty(name));
            Assert.NotNull(typeof(OptionAttribute).GetProperty(name));
            Assert.Contains(users.SelectMany(CodeOf), step =>
                step.Operand is MethodReference { DeclaringType.Name: "ParameterSettings" or "Parameter" } used
                    && used.Name == "get_" + name);
        });
    }

    [Fact]
    public void No_layer_of_the_engine_names_a_draft()
    {
        var draft = Library.TypeOf("Optline.Definition.CommandDraft");
        var users = Library.Methods.Where(method => CodeOf(method)
            .Any(step => step.Operand is MemberReference used && (used == draft || used.DeclaringType == draft)));

        Assert.Equal(["Definition", Root], users.Select(Library.FolderOf).Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_frozen_command_keeps_no_draft()
    {
        const System.Reflection.BindingFlags All = (System.Reflection.BindingFlags)(-1);
        object Field(object owner, string name) => owner.GetType().GetField(name, All)!.GetValue(owner)!;
        var command = App("-v");
        command.Parse();
        var model = Field(Field(command, "draft"), "model");

        Assert.All([model, Field(model, "Entry")], frozen => Assert.DoesNotContain(
            frozen.GetType().GetFields(All),
            field => field.GetValue(frozen)?.GetType().Name == "CommandDraft"));
    }
}
