namespace Differential.Running;

/// <summary>One way to build the native library.</summary>
internal sealed record Configuration(string Name, string Compiler, string BuildType)
{
    public static readonly Configuration[] All =
    [
        new("gcc-release", "g++", "Release"), new("gcc-debug", "g++", "Debug"),
        new("clang-release", "clang++-19", "Release"), new("clang-debug", "clang++-19", "Debug"),
    ];
}
