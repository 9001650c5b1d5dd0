using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.Cli;

/// <summary>Prints declarations as C++/CLI: the class into a header, and its bodies into a source file.</summary>
internal sealed class CliPrinter(CliDialect dialect, NestingBases bases, CodeWriter header, CodeWriter source)
{
    /// <summary>Null for the types that cannot be declared ahead of their definition.</summary>
    public static string? ForwardDeclaration(TypeSyntax type) =>
        type.Kind is TypeKind.Enum or TypeKind.Delegate ? null : $"{Keyword(type)} {type.Type.Name};";

    public void Print(TypeSyntax type) => bases.Split(type).ToList().ForEach(PrintType);

    private void PrintType(TypeSyntax type)
    {
        Introduce(type);
        string access =
            type.Type.Outer is not null ? "" : type.Visibility == Visibility.Public ? "public " : "private ";
        if (type is { Kind: TypeKind.Delegate, Members: [var invoke] })
        {
            string signature = $"{dialect.Type(invoke.Type)} {type.Type.Name}({Parameters(invoke.Parameters)})";
            header.Line($"{access}delegate {signature};").Gap();
            return;
        }

        string modifier = type.Kind switch
        {
            TypeKind.AbstractClass => " abstract",
            TypeKind.SealedClass => " sealed",
            TypeKind.StaticClass => " abstract sealed",
            _ => "",
        };
        string parents = string.Join(", ", type.Interfaces.Prepend(type.Base).OfType<NetType>()
            .Select(parent => (type.Kind == TypeKind.Enum ? "" : "public ") + dialect.Name(parent)));
        string head = $"{access}{Keyword(type)} {type.Type.Name}{modifier}";
        using (header.Block(parents.Length == 0 ? head : $"{head} : {parents}", "};"))
        {
            if (type.Kind == TypeKind.Enum)
            {
                PrintValues(type);
            }
            else
            {
                PrintContents(type);
            }
        }

        header.Gap();
    }

    private static string Keyword(TypeSyntax type) => type.Kind switch
    {
        TypeKind.Struct => "value struct",
        TypeKind.Enum => "enum class",
        _ => "ref class",
    };

    private string ScopeOf(TypeSyntax type) => dialect.Scope(type.Type);

    private void Introduce(DeclarationSyntax declaration)
    {
        if (declaration is TypeSyntax or PropertySyntax or { Docs.Count: > 0 } or { Origin: not null })
        {
            header.Gap();
        }

        header.Lines(declaration.Docs.Select(line => $"/// {line}"))
            .Lines(declaration.Origin is { } origin ? [origin] : [])
            .Lines(declaration.Attributes.Select(each => $"[{each}]"));
    }

    private string Parameters(IEnumerable<ParameterSyntax> parameters, bool isDefinition = false)
    {
        string output =
            isDefinition ? "" : $"[{dialect.Attribute(Net.Class("OutAttribute", "System.Runtime.InteropServices"))}] ";
        return string.Join(", ", parameters.Select(each =>
            $"{(each.Route == Route.Out ? output : "")}{dialect.Type(each.Type)}"
            + $"{(each.Route is Route.Ref or Route.Out ? "%" : "")} {each.Name}"));
    }

    private void PrintValues(TypeSyntax type)
    {
        foreach (var value in type.Members.Cast<FieldSyntax>())
        {
            Introduce(value);
            header.Line($"{value.Name} = {value.Value},");
        }
    }

    private void PrintContents(TypeSyntax type)
    {
        var initialized = type.Members.OfType<FieldSyntax>()
            .Where(field => field is { IsConstant: false, Value: not null }).ToList();
        foreach (var visibility in Enum.GetValues<Visibility>())
        {
            var members = type.Members.Where(member => member.Visibility == visibility).ToList();
            bool hasOthers = visibility switch
            {
                Visibility.Public => type.IsWrapper || type.Nested.Count > 0,
                Visibility.Protected => type.IsWrapper,
                _ => visibility == Visibility.Private && initialized.Count > 0,
            };
            if (members.Count == 0 && !hasOthers)
            {
                continue;
            }

            header.Gap().Label($"{visibility.ToString().ToLowerInvariant()}:");
            if (visibility == Visibility.Public)
            {
                header.Lines(type.Nested.Select(ForwardDeclaration).OfType<string>());
                CliOrder.Sorted(type.Nested).ForEach(Print);
            }

            members.ForEach(member => Print(type, member));
            if (hasOthers)
            {
                PrintSpecialMember(type, visibility, initialized);
            }
        }
    }

    private void PrintSpecialMember(TypeSyntax type, Visibility visibility, List<FieldSyntax> initialized)
    {
        string name = type.Type.Name;
        if (visibility == Visibility.Private)
        {
            // Inside the class is the only place where MSVC is known to take it.
            using var block = header.Gap().Block($"static {name}()");
            header.Lines(initialized.Select(field => $"{field.Name} = {field.Value};"));
        }
        else if (type.IsWrapper && visibility == Visibility.Public)
        {
            header.Gap()
                .Line("/// <summary>Gives up the native object, once the calls in progress have returned.</summary>")
                .Line($"~{name}();");
            Define($"{ScopeOf(type)}::~{name}()", [$"this->!{name}();"]);
        }
        else if (type.IsWrapper)
        {
            header.Line("// Runs for an object that was never disposed.").Line($"!{name}();");
            Define(
                $"{ScopeOf(type)}::!{name}()",
                ["// Deletes the heap-allocated std::shared_ptr once, however often this runs.", "ReleaseNative();"]);
        }
    }

    private void Print(TypeSyntax owner, MemberSyntax member)
    {
        Introduce(member);
        switch (member)
        {
            case FieldSyntax { IsConstant: true } constant:
                header.Line($"literal {dialect.Type(constant.Type)} {constant.Name} = {constant.Value};");
                break;
            case FieldSyntax field:
                header.Line($"{(field.IsStatic ? "static initonly " : "")}{dialect.Type(field.Type)} {field.Name};");
                break;
            case PropertySyntax property:
                PrintProperty(owner, property);
                break;
            case MethodSyntax method:
                PrintMethod(owner, method);
                break;
        }

        if (member is PropertySyntax or { Docs.Count: > 0 } or { Origin: not null })
        {
            header.Gap();
        }
    }

    private void PrintProperty(TypeSyntax owner, PropertySyntax property)
    {
        string type = dialect.Type(property.Type);
        bool isIndexer = property.Parameters.Count > 0;
        string name = isIndexer ? "default" : property.Name;
        string start = $"{(property.IsStatic ? "static " : "")}property {type} {name}";
        if (property.Getter is null)
        {
            header.Line($"{start};");
            return;
        }

        string indices = string.Join(", ", property.Parameters.Select(each => dialect.Type(each.Type)));
        using var block = header.Block(isIndexer ? $"{start}[{indices}]" : start);
        Accessor(type, $"get({Parameters(property.Parameters)})", property.Getter);
        if (property.Setter is not null)
        {
            string parameters = Parameters([.. property.Parameters, new(property.Type, "value")]);
            Accessor("void", $"set({parameters})", property.Setter);
        }

        void Accessor(string result, string signature, IReadOnlyList<string> body)
        {
            header.Line($"{result} {signature};");
            Define($"{result} {ScopeOf(owner)}::{name}::{signature}", body, property.Origin);
        }
    }

    private void PrintMethod(TypeSyntax owner, MethodSyntax method)
    {
        string result =
            method.Kind is MethodKind.Constructor or MethodKind.Conversion ? "" : $"{dialect.Type(method.Type)} ";
        string name = method.Kind switch
        {
            MethodKind.Constructor => owner.Type.Name,
            MethodKind.Operator => $"operator{method.Name}",
            MethodKind.Conversion => $"operator {dialect.Type(method.Type)}",
            _ => method.Name,
        };
        string suffix = method.Dispatch switch
        {
            _ when method.Kind == MethodKind.UntypedEnumerator =>
                $" sealed = {dialect.Static(Net.Class("IEnumerable", "System.Collections"), "GetEnumerator")}",
            Dispatch.Abstract => " abstract",
            Dispatch.Override => " override",
            Dispatch.AbstractOverride => " override abstract",
            Dispatch.SealedOverride => " override sealed",
            Dispatch.Interface when method.Hides => " new sealed",
            Dispatch.Interface when owner.Kind != TypeKind.Struct => " sealed",
            _ => "",
        };
        string prefix =
            method.IsStatic ? "static " : suffix.Length > 0 || method.Dispatch != Dispatch.Direct ? "virtual " : "";
        header.Line($"{prefix}{result}{name}({Parameters(method.Parameters)}){suffix};");
        if (method.Body is not null)
        {
            string initializer = method.BaseArguments is { } passed ? $" : {dialect.Name(owner.Base!)}({passed})" : "";
            string parameters = Parameters(method.Parameters, isDefinition: true);
            Define($"{result}{ScopeOf(owner)}::{name}({parameters}){initializer}", method.Body, method.Origin);
        }
    }

    private void Define(string signature, IReadOnlyList<string> body, string? origin = null)
    {
        using var block = source.Gap().Lines(origin is null ? [] : [origin]).Block(signature);
        source.Lines(body);
    }
}
