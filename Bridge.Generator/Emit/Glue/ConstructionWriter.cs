using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Glue;

/// <summary>Writes the statements that make an object, or the native half of a C# subclass, for a wrapper.</summary>
internal static class ConstructionWriter
{
    /// <param name="needs">Empty, or a comma and the keeps of the new object.</param>
    public static void Write(CodeWriter glue, GlueFunction function, string arguments, string needs)
    {
        var construction = function.Constructs!;
        var wrapped = construction.Class;
        string owned = wrapped.Descriptor
            + (wrapped.Retain is null ? "" : $", {CodeWriter.Truth(construction.StartsCounted)}");
        string plain = $"*created = hand_over(own<{owned}>(new {wrapped.Cpp.Type.Spelling}({arguments}){needs}));";
        if (!function.TakesSubclass)
        {
            glue.Line(plain);
            return;
        }

        if (!construction.IsForSubclassOnly)
        {
            using (glue.Block("if (subclass.target == nullptr)", "} else {"))
            {
                glue.Line(plain);
            }
        }

        string culprit = construction.StartsVirtualBases ? construction.VirtualBasesKey
            : construction.IsForSubclassOnly ? function.Key
            : construction.SubclassKey;
        using (glue.Blame(culprit))
        {
            string all = DirectorWriter.FirstArguments(construction) + (arguments.Length > 0 ? $", {arguments}" : "");
            glue.Line(
                $"{(construction.IsForSubclassOnly ? "" : "    ")}*created = hand_over("
                    + $"own_subclass<{owned}>(new {DirectorWriter.NameOf(wrapped)}({all}){needs}));"
            );
        }

        glue.Lines(construction.IsForSubclassOnly ? [] : ["}"]);
    }
}
