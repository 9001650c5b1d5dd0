using Bridge.Generator.Diagnostics;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing.Bodies;

/// <param name="Name">Unqualified.</param>
/// <param name="IsSystem">Whether it may be a function of the C library.</param>
internal sealed record FunctionFacts(string Name, bool IsStandard, bool IsSystem, bool NeverReturns);

/// <summary>The functions of one translation unit that have been asked for, and all that they call.</summary>
internal sealed class UnitBodies
{
    private readonly Dictionary<nint, Body> bodies = [];
    private readonly Dictionary<nint, FunctionFacts> facts = [];
    private readonly Queue<Action> unread = [];
    private readonly ILookup<string, int> errorLines;

    public UnitBodies(ClangUnit unit)
    {
        Shapes = new(Names);
        IsC = Path.GetExtension(unit.MainFile) == ".c";
        errorLines = unit.Errors.Select(error => error.Location).OfType<SourceLocation>()
            .ToLookup(place => place.File, place => place.Line);
    }

    public Names Names { get; } = new();

    public Shapes Shapes { get; }

    public bool IsC { get; }

    /// <summary>
    /// Those that it declares, those that it inherits, and the instances of its constructor templates.
    /// </summary>
    public static IEnumerable<CXCursor> ConstructorsOf(CXCursor record) => record.Declarations().SelectMany(member =>
        member.DeclKind == CX_DeclKind_FunctionTemplate
            ? Cursors.Indexed(member.NumSpecializations, member.GetSpecialization).Where(each => each.HasBody)
            : [member]).Where(member => member.DeclKind == CX_DeclKind_CXXConstructor);

    /// <summary>
    /// The body of a function, or of a class's destructor. It has its code after <see cref="ReadAll"/>.
    /// </summary>
    public Body Of(CXCursor function)
    {
        function = function.IsClass() && function.Destructor is { IsNull: false, IsUserProvided: true } own ? own
            : function.IsInheritingConstructor ? function.InheritedConstructor
            : function;
        nint key = Shapes.KeyOf(function.CanonicalCursor);
        if (bodies.TryGetValue(key, out var body))
        {
            return body;
        }

        var definition = function.DefinitionOrSelf();
        bodies[key] = body = function.IsClass()
            ? new(Names.Qualified(function), BodyKind.Destructor, [])
            : Unseen(definition);
        if (function.IsClass() || definition.HasBody || definition.CXXMethod_IsDefaulted)
        {
            if (!definition.IsTemplated && !definition.IsDeleted && !HasErrors(definition))
            {
                unread.Enqueue(() => new BodyReader(this, body).Read(definition));
            }
        }
        else if (function.Linkage == CXLinkageKind.CXLinkage_External)
        {
            body.Symbol = function.Usr.Take();
        }

        return body;
    }

    /// <summary>A function with this one's name and parameters, and no code.</summary>
    public Body Unseen(CXCursor function)
    {
        var kind = function.DeclKind switch
        {
            CX_DeclKind_CXXConstructor => BodyKind.Constructor,
            CX_DeclKind_CXXDestructor => BodyKind.Destructor,
            _ => function.CXXMethod_IsConst ? BodyKind.ConstMethod : BodyKind.Function,
        };
        var parameters = new ParameterForm[Math.Max(0, function.NumArguments)];
        for (uint index = 0; index < parameters.Length; index++)
        {
            parameters[index] = FormOf(function.GetArgument(index).Type);
        }

        return new(Names.Qualified(function), kind, parameters)
        {
            ReturnsPointers = Shapes.Of(function.ResultType).HoldsPointers,
        };
    }

    public FunctionFacts About(CXCursor function)
    {
        if (!facts.TryGetValue(Shapes.KeyOf(function), out var found))
        {
            string name = Names.Of(function);
            bool isStandard = Names.IsStandard(function);
            bool isSystem = function.Scope().DeclKind == CX_DeclKind_TranslationUnit
                && (name.StartsWith("__builtin_", StringComparison.Ordinal)
                    || name.StartsWith("operator ", StringComparison.Ordinal)
                    || function.Redeclarations().Exists(each => each.Location.IsInSystemHeader));
            facts[Shapes.KeyOf(function)] = found =
                new(name, isStandard, isSystem, function.IsNoReturn || (isSystem && name == "_wassert"));
        }

        return found;
    }

    public void ReadAll()
    {
        while (unread.TryDequeue(out var read))
        {
            read();
        }
    }

    private ParameterForm FormOf(CXType type)
    {
        var shape = Shapes.Of(type);
        if (shape.Kind is not (ShapeKind.Pointer or ShapeKind.Array) && shape.Name != "function" || shape.IsClass)
        {
            return new(HasAddress: false, shape.HoldsPointers, IsOut: false, IsWritable: false);
        }

        var bare = type.CanonicalType;
        bool isWritable = shape.Kind != ShapeKind.Plain
            && !(shape.Kind == ShapeKind.Array ? bare : bare.PointeeType).IsConstQualified;
        return new(true, shape.Element.HoldsPointers, isWritable
            && shape.Element.Kind == ShapeKind.Pointer, isWritable);
    }

    // Clang drops a statement that has an error, and leaves no trace of it.
    private bool HasErrors(CXCursor definition)
    {
        if (errorLines.Count == 0)
        {
            return definition.IsInvalidDeclaration;
        }

        var extent = definition.IsClass() || !definition.HasBody ? definition.Extent : definition.Body.Extent;
        definition.Location.GetExpansionLocation(out _, out uint first, out _, out _);
        extent.End.GetExpansionLocation(out var file, out uint last, out _, out _);
        return definition.IsInvalidDeclaration || (file.Handle != 0 && !definition.IsClass()
            && errorLines[ClangUnit.PathOf(file)].Any(line => line >= first && line <= last));
    }
}
