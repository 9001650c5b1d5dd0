namespace Differential.Running;

/// <summary>The folder in which a batch is built, and the commands that build it.</summary>
internal sealed class Workshop(string repository, string generator)
{
    private const string GlueLibrary = "libSeeds_glue.so";

    private readonly string _callers = $"{repository}/tests/Differential/Callers";
    private readonly string _folder = $"{repository}/artifacts/differential";

    public string Sources => $"{_folder}/seeds";

    private string Library => $"{_folder}/libseeds.a";

    private string CallerFolder => $"{_folder}/build/bin/Caller/release";

    public void Write(IReadOnlyList<Seed> seeds)
    {
        Directory.CreateDirectory(Sources);
        Array.ForEach(Directory.GetFiles(Sources), File.Delete);
        SeedFiles.Write(Sources, seeds);
    }

    /// <summary>Builds the library that the glue links and its C++ caller, and runs the caller.</summary>
    public Tool BuildAndCallInCpp(string compiler)
    {
        string program = $"{_folder}/program";
        string source = $"{Sources}/{SeedFiles.Program}";
        Tool.Run(compiler, "-std=c++20", "-w", "-fPIC", $"-I{_callers}", "-c", source, "-o", $"{program}.o").OrThrow();
        File.Delete(Library);
        Tool.Run("ar", "rcs", Library, $"{program}.o").OrThrow();
        Tool.Run(compiler, $"{program}.o", "-pthread", "-o", program).OrThrow();
        return Tool.Run(program).OrThrow();
    }

    public Tool Generate(IEnumerable<Seed> seeds) => Tool.Run(
        "dotnet",
        [
            generator, "generate", $"{Sources}/{SeedFiles.RootHeader}",
            .. seeds.Select(seed => $"{Sources}/{SeedFiles.HeaderOf(seed)}"),
            "--name", "Seeds", "--out", $"{_folder}/bridge", "-I", _callers, "--link", Library,
            "--runtime", $"{repository}/Bridge.Runtime/Bridge.Runtime.csproj",
        ]);

    public void LeaveOut(Seed seed)
    {
        string caller = $"{Sources}/{SeedFiles.CSharpCallerOf(seed)}";
        File.Move(caller, $"{caller}.failed");
    }

    public Tool BuildCSharp() => Tool.Run(
        "dotnet", "build", $"{_callers}/Caller.csproj", "-c", "Release", "-warnaserror", "-maxCpuCount:1",
        "--artifacts-path", $"{_folder}/build", "--verbosity", "quiet", $"-p:Batch={_folder}",
        "-p:BridgeSkipNative=true", "-p:RunAnalyzers=false");

    /// <summary>Builds the glue, and puts it beside the C# caller.</summary>
    public void BuildGlue(Configuration configuration)
    {
        // Debug data changes no instruction, and takes time.
        string build = $"{_folder}/{configuration.Name}";
        Tool.Run(
            "cmake", "-S", $"{_folder}/bridge/Seeds.Glue", "-B", build, "-G", "Ninja", "-DCMAKE_CXX_FLAGS_DEBUG=-O0",
            $"-DCMAKE_BUILD_TYPE={configuration.BuildType}", $"-DCMAKE_CXX_COMPILER={configuration.Compiler}")
            .OrThrow();
        Tool.Run("cmake", "--build", build).OrThrow();
        File.Copy($"{build}/bin/{GlueLibrary}", $"{CallerFolder}/{GlueLibrary}", overwrite: true);
    }

    public Tool CallInCSharp(IEnumerable<Seed> seeds) =>
        Tool.Run("dotnet", [$"{CallerFolder}/Caller.dll", .. seeds.Select(seed => $"{seed.Number}")]);
}
