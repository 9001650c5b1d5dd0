using System.Reflection;
using Bridge.Mixed.Tests.Api;
using Bridge.Mixed.Tests.Text;

namespace Bridge.Mixed.Tests;

public class SameApiTests
{
    public static TheoryData<string> Bridges => [.. MixedFolder.All.Keys];

    public static TheoryData<string> BridgesInSolution =>
    [
        .. MixedFolder.All.Keys
            .Where(name => File.ReadAllText($"{MixedFolder.Root}/Bridge.sln").Contains($"\"{name}.Mixed\"")),
    ];

#if MIXED
    public static bool IsMixedBuilt => true;
#else
    public static bool IsMixedBuilt => false;
#endif

    [Theory]
    [MemberData(nameof(Bridges))]
    public void The_headers_declare_what_the_portable_front_has(string name)
    {
        var bridge = MixedFolder.All[name];

        Differences(bridge, TextSurface.Of(bridge)).Should().BeEmpty();
    }

    [Theory(Skip = "Only MSVC can build the mixed assembly.", SkipUnless = nameof(IsMixedBuilt))]
    [MemberData(nameof(BridgesInSolution))]
    public void The_mixed_assembly_has_what_the_portable_front_has(string name)
    {
        var mixed = AssemblySurface.Of(Assembly.Load($"{name}.Mixed"), name);

        Differences(MixedFolder.All[name], mixed).Should().BeEmpty();
    }

    [Theory]
    [InlineData("Deflater.h", @"void Reset\(\);", "", "Reset")]
    [InlineData("Deflater.h", @"void Reset\(\);", "$0\n    void Rewind();", "Rewind")]
    [InlineData("Deflater.h", @"void Reset\(\);", "static $0", "Reset")]
    [InlineData("Deflater.h", @"void Reset\(\);", "virtual $0", "Reset")]
    [InlineData("Deflater.h", "ReadOnlySpan", "Span", "Deflate")]
    [InlineData("Deflater.h", "Byte> output", "Byte> target", "target")]
    [InlineData("Deflater.h", "internal:", "public:", "Construction")]
    [InlineData("Deflater.h", "public ref class", "private ref class", "Deflater")]
    [InlineData("GzipHeader.h", " sealed", "", "ref class")]
    [InlineData("StepResult.h", @"void set\(.*", "", "set_BytesConsumed")]
    [InlineData("FlushMode.h", "Sync = 1", "Sync = 7", "Sync = 7")]
    [InlineData("FlushMode.h", "public enum", "[System::FlagsAttribute]\n$0", "Flags")]
    [InlineData("ByteSink.h", "delegate void", "delegate bool", "Invoke")]
    [InlineData("CorruptDataException.h", "public ::Bridge::CompressionException",
        "public System::Exception", "System::Exception")]
    public void A_seeded_difference_is_found(string file, string pattern, string replacement, string mention)
    {
        var bridge = MixedFolder.All["Bridge"].With(file, pattern, replacement);

        Differences(bridge, TextSurface.Of(bridge)).Should().Contain(mention);
    }

    private static string Differences(MixedFolder bridge, List<string> mixed)
    {
        var portable = AssemblySurface.Of(PortableAssembly.Of(bridge), bridge.Name);
        portable.Should().NotBeEmpty();
        return string.Join('\n', [
            .. portable.Except(mixed).Select(line => $"Portable only: {line}"),
            .. mixed.Except(portable).Select(line => $"Mixed only: {line}")]);
    }
}
