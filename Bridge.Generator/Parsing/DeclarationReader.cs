using Bridge.Generator.Declarations;
using ClangSharp.Interop;
using static ClangSharp.Interop.CX_DeclKind;

namespace Bridge.Generator.Parsing;

/// <summary>Reads the kinds of declaration that can stand in a namespace or in a class alike.</summary>
internal sealed class DeclarationReader
{
    private readonly ReadContext context;

    public DeclarationReader(ReadContext context)
    {
        this.context = context;
        Classes = new ClassReader(context, this);
        Enums = new EnumReader(context);
        Functions = new FunctionReader(context);
    }

    public ClassReader Classes { get; }

    public EnumReader Enums { get; }

    public FunctionReader Functions { get; }

    public IEnumerable<CppDeclaration> Read(CXCursor declaration, Owner? owner, SugarHints? hints = null)
    {
        CppOther Other(OtherKind kind) => context.Describe(declaration, owner).Other(kind);
        CppDeclaration[] Template(OtherKind kind) =>
            [Other(kind) with { Example = new TemplateExamples(context).For(declaration, owner) }];

        return declaration.DeclKind switch
        {
            _ when declaration.IsClass() => Classes.Read(declaration) is { } read ? [read] : [],
            CX_DeclKind_Enum => Enums.Read(declaration),
            CX_DeclKind_Function or CX_DeclKind_CXXMethod or CX_DeclKind_CXXConstructor or CX_DeclKind_CXXConversion
                when declaration.PrimaryTemplate.IsNull => [Functions.Read(declaration, owner, hints)],
            CX_DeclKind_Var when Names.Of(declaration).Length > 0 => [ReadVariable(declaration, owner, hints)],
            CX_DeclKind_FunctionTemplate when declaration.TemplatedDecl.DeclKind != CX_DeclKind_CXXDeductionGuide =>
                Template(OtherKind.FunctionTemplate),
            CX_DeclKind_ClassTemplate => Template(OtherKind.ClassTemplate),
            CX_DeclKind_VarTemplate => [Other(OtherKind.VariableTemplate)],
            _ => [],
        };
    }

    private CppVariable ReadVariable(CXCursor variable, Owner? owner, SugarHints? hints)
    {
        var type = variable.MostRecentDecl.Type;
        bool isConstant = type.CanonicalType is { IsConstQualified: true, IsVolatileQualified: false };
        object? value = isConstant ? Constants.Evaluate(variable.Initializer()) : null;
        return context.Describe(variable, owner).Variable(TypeOf(variable, owner, hints)) with
        {
            Value = value,
            IsDefined = value is not null || context.Links.IsDefined(variable),
        };
    }

    // For "auto name = array;" Clang reports the array, and not the pointer that was deduced, unless it is asked.
    private CppType TypeOf(CXCursor variable, Owner? owner, SugarHints? hints)
    {
        var type = context.Types.Read(variable.MostRecentDecl.Type, hints).WithNamesFrom(variable);
        var value = (type as ReferenceType)?.Referent ?? type;
        if (value is not (ArrayType or FunctionType) || variable.Initializer().IsNull)
        {
            return type;
        }

        string name = owner is null
            ? $"::{context.Names.Qualified(variable)}"
            : $"{owner.Type.Scope}::{Names.Of(variable)}";
        var answer = context.Probes.Ask($"type of {name}", alias => $"using {alias} = decltype(&{name});");
        var actual = answer is { Succeeded: true }
            ? answer.Declaration.TypedefDeclUnderlyingType.CanonicalType.PointeeType
            : default;
        return actual.kind == CXTypeKind.CXType_Pointer
            ? TypeReader.Decay(value) with { IsConst = actual.IsConstQualified }
            : type;
    }
}
