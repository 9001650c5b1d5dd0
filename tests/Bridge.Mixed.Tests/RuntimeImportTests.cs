using System.Reflection;
using System.Runtime.CompilerServices;
using Bridge.Mixed.Tests.Check;
using Bridge.Mixed.Tests.Text;
using Bridge.Runtime;

namespace Bridge.Mixed.Tests;

/// <summary>MSVC imports Bridge.Runtime, and does not know all that C# can put into metadata.</summary>
public class RuntimeImportTests
{
    private static readonly Type[] Types = typeof(NativeObject).Assembly.GetTypes();

    private static readonly MethodBase[] Methods =
    [
        .. Types.Where(IsNamedInCli).SelectMany(type => type.GetMembers(StandIns.Declared)).OfType<MethodBase>(),
    ];

    [Fact]
    public void No_member_is_protected_internal() => Methods.Should().NotContain(method => method.IsFamilyOrAssembly);

    [Fact]
    public void No_visible_member_has_a_modifier_or_a_default_argument() =>
        Methods.Where(StandIns.IsVisible).SelectMany(SignatureOf).Should().NotContain(parameter =>
            parameter.GetRequiredCustomModifiers().Length > 0 || parameter.IsOptional);

    [Fact]
    public void No_member_has_a_pointer_to_a_generic_parameter() =>
        Methods.SelectMany(SignatureOf).Select(parameter => parameter.ParameterType)
            .Should().NotContain(type => type.IsPointer && type.ContainsGenericParameters);

    [Fact]
    public void No_visible_type_is_a_ref_struct() =>
        Types.Should().NotContain(type => type.IsVisible && type.IsByRefLike);

    [Fact]
    public void No_visible_struct_is_disposable() => Types.Should().NotContain(type =>
        type.IsVisible && type.IsValueType && typeof(IDisposable).IsAssignableFrom(type));

    [Fact]
    public void Every_function_pointer_field_is_cdecl() =>
        Types.SelectMany(type => type.GetFields(StandIns.Declared)).Where(field => field.FieldType.IsFunctionPointer)
            .Should().OnlyContain(field =>
                field.GetModifiedFieldType().GetFunctionPointerCallingConventions()
                    .SequenceEqual(new[] { typeof(CallConvCdecl) }));

    private static bool IsNamedInCli(Type type) => MixedFolder.All.Values.SelectMany(bridge => bridge.Files.Values)
        .Any(text => text.Contains($"Runtime::{type.Name.Split('`')[0]}", StringComparison.Ordinal));

    private static IEnumerable<ParameterInfo> SignatureOf(MethodBase method) =>
        method is MethodInfo { ReturnParameter: var result }
            ? [result, .. method.GetParameters()]
            : method.GetParameters();
}
