using Bridge.Generator.Binding.Names;
using Bridge.Generator.Tests.Parsing;

namespace Bridge.Generator.Tests.Binding;

public class NamespaceTests
{
    [Theory]
    [InlineData("namespace a::b { void f(); }", "")]
    [InlineData("namespace a::b { void f(); } namespace a { struct S {}; }", "B")]
    [InlineData("namespace a::b { void f(); } namespace c { void g(); }", "A.B")]
    [InlineData("namespace a { void f(); } void g();", "A")]
    [InlineData("namespace a { void f(); } extern \"C\" void g(); const int version = 1; class Forward;", "")]
    public void TheCommonOuterNamespaceIsDropped(string header, string space)
    {
        var declarations = Parsed.Header(header).Declarations;

        new Namespaces(declarations).Of(declarations[0]).Should().Be(space);
    }
}
