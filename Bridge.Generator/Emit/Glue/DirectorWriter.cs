using Bridge.Generator.Declarations;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>Writes the native half of C# subclasses: a C++ subclass whose overrides call into .NET.</summary>
internal static class DirectorWriter
{
    public static string NameOf(WrappedClass wrapped) => $"{wrapped.GlueName}_director";

    // The wrapped class's members can hide any name in here, so the runtime's are qualified.
    public static void Write(CodeWriter glue, WrappedClass wrapped)
    {
        string type = wrapped.Cpp.Type.Spelling;
        var starters = StartersOf(wrapped);
        using var owner = glue.Blame(wrapped.DirectorKey);

        // What the library's constructors say has to mean the same here.
        glue.Gap().Lines(
            starters.Count == 0 ? [] : [$"namespace {NameOf(wrapped)}_scope {{", .. Surroundings(wrapped.Cpp)]);
        using (glue.Block($"struct {NameOf(wrapped)} final : bridge_runtime::director, {type}", "};"))
        {
            // Each constructor that uses this answers for it.
            using (glue.Blame(null))
            {
                glue.Line("template <class... Arguments>")
                    .Line($"explicit {NameOf(wrapped)}(bridge_runtime::subclass_link link, Arguments&&... arguments)")
                    .Line("    : bridge_runtime::director(std::move(link)), "
                        + $"{type}(std::forward<Arguments>(arguments)...) {{}}");
            }

            starters.ForEach(construction => WriteConstructor(glue, construction));
            wrapped.Overriders.ForEach(overrider => WriteOverride(glue, overrider));
        }

        glue.Lines(starters.Count == 0 ? [] : ["}", $"using {NameOf(wrapped)}_scope::{NameOf(wrapped)};"]);
        glue.Line($"static_assert(!std::is_abstract_v<{NameOf(wrapped)}>);");
    }

    /// <summary>The start of the arguments with which the native half is constructed.</summary>
    public static string FirstArguments(Construction construction) =>
        (construction.StartsVirtualBases ? $"{TagOf(construction)}{{}}, " : "") + "std::move(subclass)";

    private static List<Construction> StartersOf(WrappedClass wrapped) =>
    [
        .. BridgeModel.FunctionsOf(wrapped).Select(function => function.Constructs).OfType<Construction>()
            .Where(each => each.StartsVirtualBases).DistinctBy(each => each.Source.Id),
    ];

    private static string TagOf(Construction construction) =>
        $"std::integral_constant<int, {IndexOf(construction)}>";

    private static int IndexOf(Construction construction) =>
        StartersOf(construction.Class).FindIndex(each => each.Source.Id == construction.Source.Id);

    private static IEnumerable<string> Surroundings(CppClass source) =>
        source.Namespaces.Select((_, last) =>
            $"using namespace ::{string.Join("::", source.Namespaces.Take(last + 1))};");

    private static void WriteConstructor(CodeWriter glue, Construction construction)
    {
        var start = construction.Source.VirtualBases!;
        var types = construction.Source.Parameters.Select(parameter => parameter.Type).ToList();
        var names = start.Parameters.Select((each, at) => each.Name.Length > 0 ? each.Name : Invoker.Argument(at))
            .ToList();
        var parameters = start.Parameters.Select((each, at) =>
            $", {types[at].Spelling} {names[at]}{(each.Default is null ? "" : $" = {each.Default}")}");
        var bases = start.Initializers.Select(each => $"{each.Base.Spelling}{each.Arguments}, ");
        var arguments = names.Select((name, at) => $"std::forward<{types[at].Spelling}>({name})");

        using var owner = glue.Blame(construction.VirtualBasesKey);
        glue.Gap()
            .Line($"{NameOf(construction.Class)}({TagOf(construction)}, "
                + $"bridge_runtime::subclass_link bridge_from{string.Concat(parameters)})")
            .Line($"    : {string.Concat(bases)}bridge_runtime::director(std::move(bridge_from)), "
                + $"{construction.Class.Cpp.Type.Spelling}({string.Join(", ", arguments)}) {{}}");
    }

    private static void WriteOverride(CodeWriter glue, Overrider overrider)
    {
        var function = overrider.Function;
        var types = function.Parameters.Select(parameter => parameter.Type).ToList();
        string qualifiers =
            (function.IsConst ? " const" : "")
            + function.RefQualifier switch
            {
                RefQualifier.Lvalue => "&",
                RefQualifier.Rvalue => "&&",
                _ => "",
            }
            + (function.IsNoexcept ? " noexcept" : "");
        string arguments = Invoker.Forwarded(types);
        string header =
            function.Kind == FunctionKind.Conversion
                ? $"operator {function.Result.Spelling}(){qualifiers} override"
                : $"auto {function.Name}({Invoker.Parameters(types)}){qualifiers} -> {function.Result.Spelling} override";

        using var owner = glue.Blame(overrider.Key);
        using var definition = glue.Gap().Block(header);
        if (!function.IsPure)
        {
            using var fallback = glue.Block($"if (!bridge_dispatches({overrider.Slot.Id}))");
            glue.Line($"return {overrider.Owner.Spelling}::{function.Name}({arguments.TrimStart(',', ' ')});");
        }

        glue.Line(
            $"return bridge_runtime::{Invoker.NameOf(overrider.Slot)}(*bridge_link.target, "
                + $"{CodeWriter.Truth(!function.IsNoexcept)}{arguments});"
        );
    }
}
