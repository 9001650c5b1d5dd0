using Bridge.Generator.Emit.Managed;
using Bridge.Generator.Model;
using Bridge.Generator.Text;

namespace Bridge.Generator.Emit.CSharp;

/// <summary>Prints declarations as C#.</summary>
internal sealed class CSharpPrinter(Dialect dialect, CodeWriter code)
{
    public static string Parameters(Dialect dialect, IEnumerable<ParameterSyntax> parameters) =>
        string.Join(
            ", ",
            parameters.Select(each =>
                dialect.Argument(each.Route, $"{dialect.Type(each.Type)} {dialect.Identifier(each.Name)}")
            )
        );

    public void Print(TypeSyntax type)
    {
        string access = Introduce(type);
        if (type is { Kind: TypeKind.Delegate, Members: [var invoke] })
        {
            code.Line(
                $"{access} delegate {dialect.Type(invoke.Type)} {type.Type.Name}({Parameters(dialect, invoke.Parameters)});"
            );
            return;
        }

        string kind = type.Kind switch
        {
            TypeKind.AbstractClass => "abstract unsafe class",
            TypeKind.SealedClass => "sealed unsafe class",
            TypeKind.StaticClass => "static unsafe class",
            TypeKind.Struct => "unsafe struct",
            TypeKind.Enum => "enum",
            _ => "unsafe class",
        };
        string parents = string.Join(
            ", ",
            type.Interfaces.Prepend(type.Base == Net.Int32 ? null : type.Base).OfType<NetType>().Select(dialect.Type)
        );
        using var block = code.Block($"{access} {kind} {type.Type.Name}{(parents.Length == 0 ? "" : $" : {parents}")}");
        foreach (var member in type.Members)
        {
            Print(type, member);
        }

        foreach (var nested in type.Nested)
        {
            Print(nested);
        }
    }

    private static string Modifiers(MethodSyntax method) =>
        method.Dispatch switch
        {
            Dispatch.Virtual => " virtual",
            Dispatch.Abstract => " abstract",
            Dispatch.Override => " override",
            Dispatch.AbstractOverride => " abstract override",
            Dispatch.SealedOverride => " sealed override",
            _ => "",
        };

    private static string? Expression(IReadOnlyList<string> body) =>
        body is [var only] && only.StartsWith("return ", StringComparison.Ordinal) ? only["return ".Length..] : null;

    /// <summary>Prints the comment and the attributes, and returns the access modifier.</summary>
    private string Introduce(DeclarationSyntax declaration)
    {
        if (declaration is not FieldSyntax { Docs.Count: 0, Attributes.Count: 0, Origin: null })
        {
            code.Gap();
        }

        code.Lines(declaration.Docs.Select(line => $"/// {line}"))
            .Lines(declaration.Origin is { } origin ? [origin] : [])
            .Lines(declaration.Attributes.Select(each => $"[{each}]"));
        return declaration.Visibility.ToString().ToLowerInvariant();
    }

    private void Print(TypeSyntax owner, MemberSyntax member)
    {
        string start = Introduce(member) + (member.IsStatic ? " static" : "");
        switch (member)
        {
            case FieldSyntax value when owner.Kind == TypeKind.Enum:
                code.Line($"{value.Name} = {value.Value},");
                break;
            case FieldSyntax field:
                string modifier =
                    field.IsConstant ? " const"
                    : field.IsStatic ? " readonly"
                    : "";
                code.Line(
                    $"{start}{modifier} {dialect.Type(field.Type)} {field.Name}{(field.Value is null ? "" : $" = {field.Value}")};"
                );
                break;
            case PropertySyntax property:
                code.Lines(
                    property.Parameters.Count > 0 && owner.Nested.Append(owner).Any(each => each.Type.Name == "Item")
                        ? ["[global::System.Runtime.CompilerServices.IndexerName(\"Item_\")]"]
                        : []
                );
                PrintProperty(start, property);
                break;
            case MethodSyntax method:
                PrintBody(Header(start, owner, method), method.Body);
                break;
        }

        if (member is not FieldSyntax { Docs.Count: 0 })
        {
            code.Gap();
        }
    }

    private string Header(string start, TypeSyntax owner, MethodSyntax method)
    {
        string result = dialect.Type(method.Type);
        string parameters = Parameters(dialect, method.Parameters);
        return method.Kind switch
        {
            MethodKind.Constructor =>
                $"{start} {owner.Type.Name}({parameters}){(method.BaseArguments is { } passed ? $" : base({passed})" : "")}",
            MethodKind.Operator => $"{start} {result} operator {method.Name}({parameters})",
            MethodKind.Conversion => $"{start} implicit operator {result}({parameters})",
            MethodKind.UntypedEnumerator => $"{result} global::System.Collections.IEnumerable.GetEnumerator()",
            _ => $"{start}{Modifiers(method)} {result} {method.Name}({parameters})",
        };
    }

    private void PrintProperty(string start, PropertySyntax property)
    {
        string name =
            property.Parameters.Count > 0 ? $"this[{Parameters(dialect, property.Parameters)}]" : property.Name;
        string header = $"{start} {dialect.Type(property.Type)} {name}";
        if (property.Getter is null)
        {
            code.Line($"{header} {{ get; set; }}");
        }
        else if (property.Setter is null && Expression(property.Getter) is not null)
        {
            PrintBody(header, property.Getter);
        }
        else
        {
            using var block = code.Block(header);
            PrintBody("get", property.Getter);
            if (property.Setter is [var only])
            {
                code.Line($"set => {only}");
            }
            else if (property.Setter is not null)
            {
                PrintBody("set", property.Setter);
            }
        }
    }

    private void PrintBody(string header, IReadOnlyList<string>? body)
    {
        if (body is null || Expression(body) is not null)
        {
            code.Line(body is null ? $"{header};" : $"{header} => {Expression(body)}");
            return;
        }

        using var block = code.Block(header);
        code.Lines(body);
    }
}
