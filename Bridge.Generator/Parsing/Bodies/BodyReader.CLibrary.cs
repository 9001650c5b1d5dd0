using System.Text.RegularExpressions;
using ClangSharp.Interop;
using static Bridge.Generator.Parsing.Bodies.CodeWriter;

namespace Bridge.Generator.Parsing.Bodies;

/// <summary>What the functions of the C library do, by their names.</summary>
internal sealed partial class BodyReader
{
    /// <returns>Whether the function is one that we know. If not, nothing has been read.</returns>
    private bool CallC(string fullName, CXCursor function, List<CXCursor> arguments, int result)
    {
        string name = CName().Match(fullName).Groups[1].Value;
        string? freedBy = name switch
        {
            "malloc" or "calloc" or "realloc" or "strdup" or "strndup" or "wcsdup" or "aligned_alloc" => "free",
            "fopen" or "fdopen" or "tmpfile" or "wfopen" => "fclose",
            "operator new" or "operator new[]" when arguments.Count == 1 => name.Replace("new", "delete"),
            _ => null,
        };
        bool frees = name is "free" or "realloc" or "fclose" or "operator delete" or "operator delete[]";
        bool givesFirst = GivesFirst().IsMatch(name);
        if (freedBy is null && !frees && !givesFirst && !KeepsNothing().IsMatch(name))
        {
            return false;
        }

        // Their addresses are only printed or compared, so a pointer that became a number does not matter here.
        var values = arguments.ConvertAll(Value);
        int first = values.FirstOrDefault(None);
        for (int index = 0; index < values.Count; index++)
        {
            var type = (index < function.NumArguments ? function.GetArgument((uint)index) : arguments[index])
                .Type.CanonicalType;
            if (type.kind == CXTypeKind.CXType_Pointer && !frees)
            {
                bool isWritten = index < function.NumArguments || name.Contains("scanf", StringComparison.Ordinal);
                code.On(Op.Write, isWritten && !type.PointeeType.IsConstQualified ? values[index] : None);

                // A format takes one number through a pointer, and text through a pointer to characters.
                bool isOneNumber = index >= function.NumArguments && type.PointeeType.SizeOf > 1;
                code.On(Op.Index, PointsToMany(arguments[index]) && !isOneNumber ? values[index] : None);
            }
        }

        if (name is "memcpy" or "memmove")
        {
            // The checked forms of MSVC take the target's size second.
            int from = fullName.EndsWith("_s", StringComparison.Ordinal) ? 2 : 1;
            CopyBytes(first, Pointee(arguments[0]), values[from], Pointee(arguments[from]), name);
        }
        else if (name == "realloc")
        {
            code.On(Op.Open, first, name);
        }
        else if (name == "fopen" && values.Count == 3)
        {
            code.On(Op.Alter, first);
            freedBy = null;
        }
        else if (name.StartsWith("strto", StringComparison.Ordinal) && values.Count > 1)
        {
            code.Store(values[1], first);
        }

        code.On(Op.Free, frees ? first : None, name == "realloc" ? "free" : name);
        int given = freedBy is not null ? code.New(new(null, freedBy))
            : name == "alloca" ? code.Local()
            : givesFirst ? first
            : result == None ? None
            : code.Make(Op.Global, name: name);
        code.On(Op.Alter, name == "realloc" ? given : None);
        code.Store(shapes.Of(function.ResultType).Kind == ShapeKind.Pointer ? result : None, given);
        return true;
    }

    /// <summary>What an argument pointed to before it became a <c>void*</c>.</summary>
    private static CXType Pointee(CXCursor argument)
    {
        while ((argument = Bare(argument)).CastKind == CX_CastKind.CX_CK_BitCast)
        {
            argument = Child(argument, 0);
        }

        return argument.Type.CanonicalType.PointeeType;
    }

    private bool PointsToMany(CXCursor argument) => shapes.Of(Pointee(argument)) is { IsClass: false }
        && Bare(argument).UnaryOperatorKind != CXUnaryOperatorKind.CXUnaryOperator_AddrOf;

    private void CopyBytes(int target, CXType targetType, int source, CXType sourceType, string name)
    {
        var shape = shapes.Of(sourceType);
        if (shape.HoldsPointers && shape == shapes.Of(targetType))
        {
            // The length may be less than the whole.
            code.Maybe(() => CopyAsIs(target, source, shape));
            return;
        }

        if (shape.HoldsPointers || sourceType.kind == CXTypeKind.CXType_Void)
        {
            code.On(Op.EscapeContents, source, name);
        }

        code.On(Op.Alter, shapes.Of(targetType).HoldsPointers ? target : None);
    }

    private void CopyAsIs(int target, int source, Shape shape)
    {
        if (shape.Kind == ShapeKind.Record)
        {
            shape.Parts.FindAll(part => part.Shape.HoldsPointers)
                .ForEach(part => CopyAsIs(code.Part(target, part.Step), code.Part(source, part.Step), part.Shape));
        }
        else
        {
            Put(target, shape, new(source, shape));
        }
    }

    [GeneratedRegex("^(?:__builtin_)?_*(.*?)(?:_chk|_s|64)?$")]
    private static partial Regex CName();

    [GeneratedRegex("^(w?mem(cpy|move|set|r?chr)|(str|wcs)(n?cpy|n?cat|r?chr|str|pbrk)|fgets|assume_aligned)$")]
    private static partial Regex GivesFirst();

    [GeneratedRegex("^(w?memcmp|(str|wcs)(n?len|n?(case|i)?cmp|coll|c?spn|error|ftime|to(u?ll?|f|l?d))|ato(i|ll?|f)"
        + "|alloca"
        + "|v?(f|s|sn|sc)?w?(printf|scanf)|f?puts|f?putc|putchar|f?getc|ungetc|perror|f(read|write|flush|seeko?"
        + "|tello?|eof|error|ileno)"
        + "|rewind|clearerr|remove|rename|getenv|w?assert(_fail|_rtn)?|abort|exit|expect|unreachable|trap|va_(start"
        + "|end)"
        + "|errno(_location)?|ctype_\\w+_loc|acrt_iob_func|is(al(num|pha)|x?digit|space|upper|lower|print|punct|cntrl"
        + "|nan|inf|finite)"
        + "|to(upper|lower)|time|clock|s?rand|l?l?abs|c[lt]zl?l?|popcountl?l?|bswap(16|32)?|constant_p|object_size"
        + "|(a?(sin|cos|tan)h?|atan2|sqrt|cbrt|pow|exp2?|log(2|10)?|fabs|floor|ceil|l?l?round|trunc|fmod|fmin|fmax"
        + "|hypot"
        + "|modf|frexp|ldexp|copysign|huge_val|inf|nan)[fl]?)$")]
    private static partial Regex KeepsNothing();
}
