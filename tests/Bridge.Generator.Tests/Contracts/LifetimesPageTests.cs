using System.Text.RegularExpressions;
using Bridge.Generator.Tests.Support;

namespace Bridge.Generator.Tests.Contracts;

/// <summary>Makes one library and one program of the examples in docs/lifetimes.md.</summary>
[Trait("Speed", "Slow")]
public class LifetimesPageTests
{
    private const string Prebuilt = "// Prebuilt";

    private static readonly ILookup<string, string> Blocks = Regex
        .Matches(File.ReadAllText(Checkout.Full("docs/lifetimes.md")), @"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
        .ToLookup(block => block.Groups[1].Value, block => block.Groups[2].Value);

    [Fact]
    public void Bridge_concludes_and_the_examples_print_what_the_page_says()
    {
        using var box = new Sandbox();
        var code = Blocks["cpp"].ToLookup(block => block.StartsWith(Prebuilt, StringComparison.Ordinal));
        box.Write("lib.hpp", string.Concat(code[false].Prepend("#pragma once\n")));
        box.Write("lib.cpp", string.Concat(code[true].Prepend("#include \"lib.hpp\"\n")));
        box.Write("lib.toml", string.Concat(Blocks["toml"]));
        Tools.Run("c++", ["-std=c++20", "-fPIC", "-c", "lib.cpp"], box.Root).Succeeded();
        Tools.Run("ar", ["rcs", "liblib.a", "lib.o"], box.Root).Succeeded();

        box.Bridge("generate", "lib.hpp", "--link", "./liblib.a", "--rules", "lib.toml", "--name", "Lib", "--out", "lib", "--strict")
            .Succeeded();

        box.Read("lib/Lib.report.md").Replace("`", "").Split('\n').Should().Contain(
            Blocks["text"].SelectMany(block => block.TrimEnd().Split('\n')).Select(line => $"- {line}"));
        var printed = Regex.Matches(string.Concat(Blocks["csharp"]), @"Console\.WriteLine\(.*\); +// (.*)");
        printed.Should().HaveCountGreaterThan(Blocks["csharp"].Count());
        RunExamples(box).TrimEnd().Split('\n').Should().Equal(printed.Select(line => line.Groups[1].Value));
    }

    private static string RunExamples(Sandbox box)
    {
        var examples = Blocks["csharp"].Select(block => block.Split("\nclass ", 2)).ToList();
        box.Write("app/Program.cs", string.Concat(
        [
            "using Lib;\n",
            .. examples.Select(parts => $"{{\n{parts[0]}}}\n"),
            .. examples.SelectMany(parts => parts.Skip(1)).Select(type => $"class {type}"),
        ]));
        box.Write("app/app.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
              </PropertyGroup>
              <ItemGroup><ProjectReference Include="../lib/Lib.Portable/Lib.Portable.csproj" /></ItemGroup>
            </Project>
            """);
        Tools.MSBuild(box["app/app.csproj"], "-restore", "-p:Configuration=Release").Succeeded();
        return Tools.Run("dotnet", ["app/bin/Release/net10.0/app.dll"], box.Root).Succeeded().Output;
    }
}
