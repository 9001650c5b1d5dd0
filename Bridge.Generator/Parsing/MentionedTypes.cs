using Bridge.Generator.Declarations;

namespace Bridge.Generator.Parsing;

/// <summary>Reads the classes and enums that the named headers mention but do not declare.</summary>
internal sealed class MentionedTypes(TypeReader types, DeclarationReader reader)
{
    private readonly Queue<(CppDeclaration Declaration, bool IsWhole)> pending = [];
    private readonly HashSet<(string Id, bool IsWhole)> followed = [];
    private readonly HashSet<CppType> visited = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// The named declarations and their bases are followed whole. Of any other class only the bases and public fields
    /// are, or one mention would bring in a whole library.
    /// </summary>
    public void Read(IEnumerable<CppDeclaration> named)
    {
        foreach (var declaration in named)
        {
            Enqueue(declaration, isWhole: true);
        }

        while (pending.TryDequeue(out var next))
        {
            Follow(next.Declaration, next.IsWhole);
        }
    }

    private void Enqueue(CppDeclaration declaration, bool isWhole)
    {
        if (declaration is not CppClass found || followed.Add((found.Type.Id, isWhole)))
        {
            pending.Enqueue((declaration, isWhole));
        }
    }

    private void Follow(CppDeclaration declaration, bool isWhole)
    {
        switch (declaration)
        {
            case CppClass found:
                Visit(found.Type);
                Visit(isWhole ? found.ElementType : null);
                foreach (var parent in found.Bases)
                {
                    Visit(parent.Type);
                    ReadClass(parent.Type, isWhole);
                }

                var members = found.Members.Concat(found.FoundOperators)
                    .Where(each => isWhole || each is CppField { Access: Access.Public });
                foreach (var member in members)
                {
                    Enqueue(member, isWhole);
                }

                break;
            case CppFunction function:
                Visit(function.Result);
                VisitAll(function.Parameters.Select(parameter => parameter.Type));
                break;
            case CppField field:
                Visit(field.Type);
                break;
            case CppVariable variable:
                Visit(variable.Type);
                break;
        }
    }

    private void Visit(CppType? type)
    {
        if (type is null or BuiltinType || !visited.Add(type))
        {
            return;
        }

        if (type is ClassType mentioned)
        {
            ReadClass(mentioned, isWhole: false);
        }
        else if (type is EnumType named && types.MentionOf(named.Id) is { } mention)
        {
            reader.Enums.Read(mention.Declaration);
        }

        VisitAll(type switch
        {
            ClassType instance => instance.Arguments,
            PointerType pointer => [pointer.Pointee],
            ReferenceType reference => [reference.Referent],
            ArrayType array => [array.Element],
            FunctionType function => [function.Result, .. function.Parameters],
            _ => [],
        });
    }

    private void VisitAll(IEnumerable<CppType> all)
    {
        foreach (var type in all)
        {
            Visit(type);
        }
    }

    private void ReadClass(ClassType type, bool isWhole)
    {
        if (types.MentionOf(type.Id) is { } mention && reader.Classes.Read(mention.Declaration) is { } read)
        {
            Enqueue(read, isWhole);
        }
    }
}
