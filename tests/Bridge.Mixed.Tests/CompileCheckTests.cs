using Bridge.Mixed.Tests.Check;
using Bridge.Mixed.Tests.Text;

namespace Bridge.Mixed.Tests;

public class CompileCheckTests(CompileCheck check) : IClassFixture<CompileCheck>
{
    public static TheoryData<string> Bridges => [.. MixedFolder.All.Keys];

    [Fact]
    public void The_search_finds_the_shipped_bridge_and_the_fixtures() =>
        MixedFolder.All.Keys.Should().Contain(["Bridge", "Fixture", "Gallery"]);

    [Theory]
    [MemberData(nameof(Bridges))]
    public void Each_header_by_itself_and_every_source_passes(string name)
    {
        var bridge = MixedFolder.All[name];

        check.Errors(bridge, bridge.Headers, bridge.Sources).Should().BeEmpty();
    }

    [Fact]
    public void Each_idiom_by_itself_passes() =>
        check.Errors(MixedFolder.Idioms, MixedFolder.Idioms.Sources, []).Should().BeEmpty();

    [Fact]
    public void A_typing_mistake_in_an_idiom_is_found() =>
        check.Errors(MixedFolder.Idioms.With("TupleOfEight.cpp", @"\.Rest", ".Rets"), ["TupleOfEight.cpp"], [])
            .Should().Contain("Rets");

    [Theory]
    [InlineData("a wrong glue function", "Deflater.cpp", "Deflater_Reset", "Deflater_Rewind", "Deflater_Rewind")]
    [InlineData("a missing argument", "Deflater.cpp", @" input\.Length,", "", "call_native")]
    [InlineData("a narrowed argument", "Crc32.cpp", @"Combine\(first", "Combine(secondLength", "narrow")]
    [InlineData("a result of the wrong width", "Crc32.cpp", "uint32_t result", "uint16_t result", "call_native")]
    [InlineData("a handle for a pointer", "Deflater.cpp", "writer->Data", "writer", "a managed value")]
    [InlineData("memory that is not pinned", "Deflater.cpp", @"inputData,",
        "&System::Runtime::InteropServices::MemoryMarshal::GetReference(input),", "interior_ptr")]
    [InlineData("a member that the runtime lacks", "Deflater.cpp", "Writer::Rent", "Writer::Hire", "Hire")]
    [InlineData("an internal member of the runtime", "Deflater.cpp", "writer->Data", "writer->Size", "Size")]
    [InlineData("a member that the framework lacks", "Deflater.cpp", @"input\.Length", "input.Count", "Count")]
    [InlineData("a dot on a handle", "Deflater.cpp", "writer->Release", "writer.Release", "Release")]
    [InlineData("a missing handle mark", "Deflater.cpp", @"Writer\^ writer", "Writer writer", "Writer")]
    [InlineData("a broken constraint", "Deflater.cpp", "Read<::Bridge::StepResult>",
        "Read<System::String^>", "reference_type")]
    [InlineData("a missing bracket", "Deflater.cpp", @"Rent\(\)", "Rent(()", "expected")]
    [InlineData("a missing return", "Deflater.cpp", "return result;", "", "return")]
    [InlineData("a body with no declaration", "Deflater.cpp", "Deflater::Reset", "Deflater::Rewind", "Rewind")]
    [InlineData("a static constructor outside its class", "Deflater.cpp", "void Deflater::Reset",
        "static Deflater::Deflater() {\n}\n$0", "static")]
    [InlineData("a missing include for an enum", "Deflater.h", "#include \"FlushMode.h\"", "", "FlushMode")]
    [InlineData("an incomplete base", "CorruptDataException.h",
        "#include \"CompressionException.h\"", "", "incomplete")]
    [InlineData("a name that windows.h takes", "Deflater.h", "void Reset", "void GetMessage", "GetMessage")]
    [InlineData("a wrong attribute", "StepResult.h", "Pack =", "Packing =", "Packing")]
    [InlineData("a value type's default constructor", "StepResult.h", "public:", "$0\n    StepResult();", "StepResult")]
    [InlineData("an override of nothing", "StepResult.h", "GetHashCode", "GetHash", "override")]
    [InlineData("an override that does not say so", "StepResult.h", @"GetHashCode\(\) override",
        "GetHashCode()", "override")]
    [InlineData("a class declared as the wrong kind", "Interop.h",
        "private ref class Module sealed", "private value struct Module", "Module")]
    [InlineData("a wrong member in the hand-written header", "bridge_runtime/cli.hpp",
        @"_text\.Size", "_text.Length", "Length")]
    public void A_seeded_fault_is_found(string fault, string file, string pattern, string replacement, string mention)
    {
        var bridge = MixedFolder.All["Bridge"].With(file, pattern, replacement);

        string errors = check.Errors(
            bridge, bridge.Headers.Intersect([file]), bridge.Sources.Intersect([file]).DefaultIfEmpty("Common.h"));

        errors.Should().Contain(file, fault).And.Contain(mention, fault);
    }
}
