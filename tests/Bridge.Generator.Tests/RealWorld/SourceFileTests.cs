using Bridge.Generator.Commands;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.RealWorld;

public class SourceFileTests
{
    [Fact]
    public void WhatOnlyADefinitionShowsIsReadFromItOrReported()
    {
        using var box = new Sandbox();
        string header = box.Write("lib.hpp", """
            struct Part { explicit Part(int = 0); virtual ~Part(); virtual int id() const; int own; };
            struct Wheel : virtual Part { explicit Wheel(int); Wheel(); };
            struct Lock { int descriptor; ~Lock(); };
            """);
        string source = box.Write("lib.cpp", """
            #include "lib.hpp"
            static int unseen = 4;
            Part::Part(int id) : own(id) {}
            Part::~Part() {}
            int Part::id() const { return own; }
            Wheel::Wheel(int spokes) : Part(spokes + 100) {}
            Wheel::Wheel() : Part(unseen) {}
            Lock::~Lock() {}
            """);

        var result = Generation.Run(
            new() { Headers = [header], Sources = [source], Name = "Lib", OutputDirectory = box["out"] }, []);

        result.Sources.Single(file => file.Path == "Lib.Glue/glue.cpp").Text.Should().Contain("::Part(spokes + 100)");
        result.Diagnostics.Where(each => each is { Severity: Severity.Warning, Code: Code.OpenQuestion })
            .Select(each => each.Subject).Should().BeEquivalentTo("Lock", "Wheel::Wheel()");
    }
}
