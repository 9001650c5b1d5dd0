using System.Text.RegularExpressions;

namespace ReleasedApi;

/// <summary>Writes an assembly's promised API as C# with empty bodies, a line for each member.</summary>
internal static partial class Baseline
{
    public static IEnumerable<string> Of(IAssemblySymbol assembly)
    {
        var scopes = Surface.Namespaces(assembly.GlobalNamespace).Where(scope => Surface.Types(scope).Any()).ToList();
        var lines = scopes.SelectMany(scope => Block($"namespace {scope}", Surface.Types(scope).SelectMany(Type)));

        // "global::" stays only where a type hides the namespace, as one named System does.
        HashSet<string> hidden = [.. scopes.SelectMany(Surface.Types).Select(type => type.Name)];
        string Shorten(Match name) => hidden.Contains(name.Groups[1].Value) ? name.Value : name.Groups[1].Value;
        return lines.Select(line => GlobalName().Replace(line, Shorten));
    }

    [GeneratedRegex(@"global::(\w+)")]
    private static partial Regex GlobalName();

    private static IEnumerable<string> Block(string heading, IEnumerable<string> lines) =>
        [$"{heading} {{", .. lines.Select(line => $"    {line}"), "}"];

    private static IEnumerable<string> Type(INamedTypeSymbol type)
    {
        if (type.DelegateInvokeMethod is { } invoke)
        {
            string result = Spelling.Of(invoke.ReturnType);
            return [$"{Access(type)} delegate {result} {Spelling.Name(type)}({Spelling.Parameters(invoke)});"];
        }

        var members = Surface.Members(type).ToList();
        if (type.EnumUnderlyingType is { } underlying)
        {
            string flags = type.Attribute<FlagsAttribute>() is null ? "" : "[System.Flags] ";
            return Block(
                $"{flags}{Access(type)} enum {Spelling.Name(type)} : {Spelling.Of(underlying)}",
                members.OfType<IFieldSymbol>().Select(each => $"{Spelling.Name(each)} = {Spelling.Value(each)},"));
        }

        // Or else the compiler would add a public one.
        bool needsConstructor = type is { TypeKind: TypeKind.Class, IsStatic: false }
            && !members.Any(member => member is IMethodSymbol { MethodKind: MethodKind.Constructor });
        string[] constructor = needsConstructor ? [$"private {Spelling.Name(type)}() {{ }}"] : [];
        return Block(
            Heading(type), [.. constructor, .. members.Select(Member), .. Surface.Types(type).SelectMany(Type)]);
    }

    private static string Heading(INamedTypeSymbol type)
    {
        if (type.ExtensionParameter is { } receiver)
        {
            return $"extension({Spelling.Of(receiver)})";
        }

        string kind = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsValueType: true } =>
                $"{(type.IsReadOnly ? "readonly " : "")}{(type.IsRefLikeType ? "ref " : "")}struct",
            { IsStatic: true } => "static class",
            { IsAbstract: true } => "abstract class",
            { IsSealed: true } => "sealed class",
            _ => "class",
        };
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters)}>";
        INamedTypeSymbol[] parents = type.BaseType is { SpecialType: SpecialType.None } parent
            ? [parent, .. type.Interfaces]
            : [.. type.Interfaces];
        return $"{Access(type)} {kind} {Spelling.Name(type)}{parameters}"
            + (parents.Length == 0 ? "" : $" : {string.Join(", ", parents.Select(Spelling.Of))}");
    }

    private static string Access(ISymbol type) =>
        type.DeclaredAccessibility == Accessibility.Public ? "public" : "protected";

    private static string Member(ISymbol member)
    {
        string text = Spelling.Declaration(member);
        text = member.DeclaredAccessibility == Accessibility.Private ? text.Replace("private ", "") : text;
        return member switch
        {
            IFieldSymbol { IsConst: true } constant => $"{text} = {Spelling.Value(constant)};",
            IPropertySymbol => member.IsAbstract ? text : text.Replace(";", " { }"),
            IMethodSymbol { IsAbstract: false } => $"{text} {{ }}",
            _ => $"{text};",
        };
    }
}
