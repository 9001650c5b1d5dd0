using Bridge.Generator.Declarations;
using Bridge.Generator.Diagnostics;
using Bridge.Generator.Emit.Glue;
using Bridge.Generator.Input;
using Bridge.Generator.Model;
using Bridge.Generator.Model.Types;
using Bridge.Generator.Parsing;
using Bridge.Generator.Projects;

namespace Bridge.Generator.Commands;

/// <summary>Has Clang try the glue, since a declaration does not always show whether it can be called.</summary>
/// <param name="failures">Gets the key of each piece that does not compile or link, with the reason.</param>
internal sealed class GlueTrial(GenerateOptions options, GlueChecker checker, Dictionary<string, string> failures)
{
    // Trying a function costs far more than parsing its declaration, so a large bridge tries only a sample.
    private const int MostToTryAll = 1000;

    private readonly HashSet<string> failedShapes = [];

    /// <param name="meanwhile">Runs while Clang does, since most trials pass.</param>
    /// <returns>What <paramref name="meanwhile"/> made, or null if the glue failed.</returns>
    public T? Attempt<T>(BridgeModel model, GlueEmitter emitter, Func<T?> meanwhile)
        where T : class
    {
        var functions = model.Functions.ToList();
        var glue = emitter.Trial(functions.Count <= MostToTryAll ? functions : Sample(functions));
        var check = Task.Run(() => checker.Check(glue.ToString(), RuntimeSources.Headers));
        var made = meanwhile();
        var errors = check.GetAwaiter().GetResult();
        int known = failures.Count;

        foreach (var (line, message) in errors)
        {
            if (glue.CulpritAt(line) is { } key)
            {
                var function = functions.SelectMany(each => each.WithTwin).FirstOrDefault(each => each.Key == key);
                failures.TryAdd(key, new TrialWording(model).Of(message, function));
            }
        }

        failedShapes.UnionWith(
            functions.Where(function => function.WithTwin.Any(each => failures.ContainsKey(each.Key))).Select(ShapeOf));
        return errors.Count == 0 || failures.Count > known
            ? (errors.Count == 0 ? made : null)
            : throw new GenerationException([new(Severity.Error, Code.DoesNotCompile, null, options.Name,
                $"The glue does not compile with these headers: {errors[0].Message}", "A macro of the headers may redefine a name that the glue uses.")]);
    }

    /// <summary>The doubtful functions, one of each shape, and all of a shape that has failed before.</summary>
    private List<GlueFunction> Sample(List<GlueFunction> functions)
    {
        HashSet<string> seen = [];
        return functions.FindAll(function => IsDoubtful(function)
            || (ShapeOf(function) is var shape && (seen.Add(shape) || failedShapes.Contains(shape))));
    }

    // One copyable class crosses as any other does, so which it is makes no new shape.
    private static string ShapeOf(GlueFunction function) => string.Join(';', function.Signature.Visible
        .Select(each => $"{each.Route} {each.IsLasting} {ShapeOf(each.Declared, each.Type)}")
        .Append(ShapeOf(function.Signature.Result.Declared, function.Signature.Result.Type)));

    private static string ShapeOf(CppType declared, BridgeType? type) => (type?.Objects ?? [])
        .Where(each => each.Class.Cpp.IsCopyable)
        .Aggregate(declared.Spelling, (text, each) => text.Replace(each.Class.Cpp.Type.Spelling, "#"));

    private static bool IsDoubtful(GlueFunction function) => function.WithTwin.Any(each =>
        each.IsRisky
        || each.Signature.Result.Size is not null || each.Signature.Parameters.Any(passed => passed.Needs is not null)
        || each.Signature.Result.Type is ListType { Kind: ListKind.Range }
        || each.Signature.Transfers(Direction.ToNative).SelectMany(transfer => transfer.Type.Objects)
            .Any(passed => passed.IsMoved || passed.Class.Cpp.IsInTemplate));
}
