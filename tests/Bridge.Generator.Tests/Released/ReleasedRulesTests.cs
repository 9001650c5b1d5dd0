using Bridge.Generator.Tests.Binding;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Released;

/// <summary>Rules files that release 0.1.0 accepted.</summary>
public sealed class ReleasedRulesTests
{
    private static readonly Bound Shapes = new(Read("shapes.hpp"), Read("shapes.toml"));
    private static readonly Bound Lifetimes = new(Read("lifetimes.hpp"), Read("lifetimes.toml"));

    // The bodies of these two show what their rules say, so only the opposite rules give other code.
    private static readonly Bound Defaults = new(Read("lifetimes.hpp"), """
        "lib::Copied::Copied" = { kept = ["item"] }
        "lib::Borrows::pick" = { borrows = ["other"] }
        """);

    [Theory]
    [InlineData("Functions", "const int Edition = 3;")]
    [InlineData("Functions", "int Inlined()")]
    [InlineData("Color", "Crimson = 0")]
    [InlineData("Access", "[Flags]")]
    [InlineData("Tally", "class Tally : NativeObject")]
    [InlineData("BadInput", "class BadInput : IOException")]
    [InlineData("Widget", "void Fit(int arg1, Size arg2)")]
    [InlineData("Widget", "void Resize(double value)")]
    [InlineData("Widget", "void Paint()")]
    [InlineData("Widget", "void Paint(int value)")]
    [InlineData("Widget", "int Data()")]
    [InlineData("Widget", "int ConstData()")]
    [InlineData("Widget", "int At(int index)")]
    [InlineData("Widget", "int Size\n")]
    [InlineData("Widget", "byte[] Tag\n")]
    [InlineData("IntBox", "int Get()")]
    [InlineData("LongBag", "long Take()")]
    [InlineData("Functions", "double LargerNumber(double a, double b)")]
    [InlineData("Functions", "byte[] Pack(ReadOnlySpan<byte> data)")]
    [InlineData("Functions", "void Later()")]
    [InlineData("Functions", "void Split(out int head, out int rest)")]
    [InlineData("Functions", "int Last(ReadOnlySpan<int> values)")]
    [InlineData("Functions", "int First(ReadOnlySpan<int> values)")]
    [InlineData("Functions", "int Peek(int value, int count)")]
    [InlineData("Functions", "void Greet(string? name)")]
    [InlineData("Functions", "Widget Find()")]
    public void A_rule_shapes_its_declaration(string type, string declaration) =>
        Text(Shapes, $"Lib.Portable/{type}.cs").Should().Contain(declaration);

    [Fact]
    public void An_excluded_declaration_is_left_out()
    {
        Text(Shapes, "Lib.Portable/Widget.cs").Should().Contain("public Widget()").And.NotContain("public Widget(int");
        Shapes.Result.Sources.Should().NotContain(file => file.Text.Contains("Helper()"));
    }

    // What each option then does to a running program is for the gallery's tests.
    [Theory]
    [InlineData("Owned")]
    [InlineData("Deleter")]
    [InlineData("Adopts")]
    [InlineData("Kept")]
    [InlineData("Copied")]
    [InlineData("Borrows")]
    [InlineData("View")]
    [InlineData("Invalidates")]
    [InlineData("NoThrow")]
    [InlineData("Pressure")]
    [InlineData("MeasuredPressure")]
    [InlineData("Needs")]
    public void A_rule_changes_the_code_of_its_class(string type) =>
        Code(Lifetimes, type).Should().NotBe(Code(Defaults, type));

    [Fact]
    public void A_class_with_no_rule_keeps_its_code() =>
        Code(Lifetimes, "Untouched").Should().Be(Code(Defaults, "Untouched"));

    [Theory]
    [InlineData("Deleter", "lib::release")]
    [InlineData("Pressure", "48000000")]
    [InlineData("MeasuredPressure", "object.weight()")]
    [InlineData("Needs", "checked_size(2) * ")]
    public void A_value_reaches_the_code(string type, string value) => Code(Lifetimes, type).Should().Contain(value);

    private static string Read(string name) => File.ReadAllText(Checkout.Full($"tests/Released/0.1.0/rules/{name}"));

    private static string Text(Bound bound, string path) => bound.Result.Sources.Single(file => file.Path == path).Text;

    /// <summary>The C# class, and the paragraphs of the glue that name its C++ class.</summary>
    private static string Code(Bound bound, string type) => string.Concat(
        Text(bound, "Lib.Glue/glue.cpp").Split("\n\n").Where(paragraph => paragraph.Contains($"::lib::{type}"))
            .Prepend(Text(bound, $"Lib.Portable/{type}.cs")));
}
