using Bridge.Generator.Binding;
using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Input;
using Bridge.Generator.Parsing;
using Bridge.Generator.Rules;

namespace Bridge.Generator.Configurations;

/// <summary>
/// The headers as Debug and Release builds both see them, since one bridge serves the two. They are read a second time
/// only if the user's own files mention a macro that tells the builds apart.
/// </summary>
internal sealed class BothBuilds
{
    private readonly GenerateOptions options;
    private readonly Toolchain toolchain;
    private readonly CppHeaders debug;
    private readonly CppHeaders? release;
    private readonly List<string> macros;
    private readonly List<Difference> differences = [];

    public BothBuilds(GenerateOptions options, RuleBook book, Toolchain toolchain)
    {
        this.options = options;
        this.toolchain = toolchain;
        (debug, Checker, var driver) = Parse(book.InstanceRequests, Configuration.Debug, new(toolchain));
        Headers = debug;
        macros = MentionedMacros(driver);
        if (macros.Count > 0)
        {
            (release, Checker.Release, _) = ParseRelease([.. book.InstanceRequests], driver.Identity);
            var common = new CommonDeclarations(debug, release, each => book.For(each).Exclude == true);
            Headers = common.Find();
            differences = common.Differences;
        }
    }

    public CppHeaders Headers { get; }

    /// <summary>Whether the headers were read twice, so that <c>exclude</c> may have kept a difference quiet.</summary>
    public bool MayDiffer => release is not null;

    public GlueChecker Checker { get; }

    /// <summary>What <paramref name="check"/> finds, except that a rule need match in only one of the builds.</summary>
    public List<Diagnostic> CheckRules(Func<CppHeaders, IEnumerable<Diagnostic>> check)
    {
        var unmatched = release is null ? null
            : check(release).Where(each => each.Code == Code.RuleMatchesNothing).Select(each => each.Subject).ToList();
        return check(debug).ToList()
            .FindAll(each => each.Code != Code.RuleMatchesNothing || unmatched?.Contains(each.Subject) != false);
    }

    /// <summary>Reports what the binder was not given.</summary>
    public void Report(BindContext context)
    {
        foreach (var (subject, effect, reason, fuller) in differences.Where(each => each.Effect != Effect.Layout))
        {
            if (effect == Effect.Skipped && subject is CppFunction { Access: Access.Public })
            {
                context.CountAsPublic(subject);
            }

            if (effect != Effect.ReadAtRunTime && subject.Access == Access.Public)
            {
                context.Warn(Code.BuildsDiffer, subject, reason, Cure(fuller));
            }
            else
            {
                var code = effect == Effect.ReadAtRunTime ? Code.Inferred : Code.BuildsDiffer;
                context.Note(code, subject, reason, Cure(fuller));
            }
        }

        // A project is built along with the glue; any other library was built as one of the two.
        if (differences.Find(each => each.Effect == Effect.Layout) is { } layout
            && options.Libraries.Any(library => LinkedLibrary.Of(library).Kind != LibraryKind.Project))
        {
            context.Warn(
                Code.BuildsDiffer,
                layout.Subject,
                $"{layout.Reason} A linked library suits only one of them, and may corrupt memory in the other.",
                macros.Contains("NDEBUG")
                    ? "Pass -D NDEBUG if the library is a Release build, or -U NDEBUG if it is a Debug build."
                    : Cure(null));
        }
    }

    private string Cure(Configuration? fuller) => fuller switch
    {
        _ when !macros.Contains("NDEBUG") =>
            $"The compiler decides {string.Join(" and ", macros)}: have the header test a macro that -D can set.",
        Configuration.Debug => "Pass -U NDEBUG to give both builds Debug's form of it.",
        Configuration.Release => "Pass -D NDEBUG to give both builds Release's form of it.",
        _ => "Pass -D NDEBUG to give both builds Release's form of it, or -U NDEBUG for Debug's.",
    };

    private List<string> MentionedMacros(ClangDriver driver)
    {
        var settled = options.MacroFlags.Concat(options.Flags.Carried.Select(flag => flag.Name))
            .Select(flag => flag.Split('=')[0][2..]);
        string[] varying = [.. BuildFlags.VaryingMacros(toolchain.IsMsvc).Except(settled)];
        var mentioned = driver.OwnFiles.SelectMany(file => TestedMacros.Mentioned(file, varying));
        return [.. varying.Intersect(mentioned)];
    }

    private (CppHeaders, GlueChecker, ClangDriver) Parse(
        IReadOnlyList<Rule> requests, Configuration configuration, CompilerIdentity? identity)
    {
        try
        {
            var driver = new ClangDriver(options, toolchain, configuration) { Identity = identity };
            var (headers, checker) = HeaderParser.Parse(options, requests, toolchain, driver);
            return (headers, checker, driver);
        }
        catch (GenerationException) when (identity is { IsAssumed: true })
        {
            // What a header keeps for another compiler may be beyond Clang.
            return Parse(requests, configuration, null);
        }
    }

    private (CppHeaders, GlueChecker, ClangDriver) ParseRelease(List<Rule> requests, CompilerIdentity? identity)
    {
        try
        {
            return Parse(requests, Configuration.Release, identity);
        }
        catch (GenerationException failure) when (failure.Errors[0] is var error)
        {
            // A rule may ask for an instance of a template that only Debug builds have.
            return requests.RemoveAll(rule => (rule.Key, rule.Location) == (error.Subject, error.Location)) > 0
                ? ParseRelease(requests, identity)
                : throw new GenerationException(
                [
                    error with
                    {
                        Code = Code.BuildsDiffer,
                        Reason = $"It compiles only in Debug builds: {error.Reason}",
                        Help = Cure(Configuration.Debug),
                    },
                ]);
        }
    }
}
