using System.Text.RegularExpressions;
using Bridge.Mixed.Tests.Text;

namespace Bridge.Mixed.Tests.Check;

/// <summary>Finds what is good ISO C++ once it is rewritten, but which MSVC or its linker refuses under /clr.</summary>
internal static partial class Forbidden
{
    private const string Keywords =
        "abstract|delegate|event|finally|gcnew|generic|initonly|interface|internal|literal|property|ref|sealed|where";

    private static readonly (string Problem, Regex Pattern)[] Anywhere =
    [
        ("a lambda (C3923)", new(@"(?<!\w)\[[^\]]*\]\s*[({]")),
        ("a local or nested native class (C3923)", new(@"^\s+(class|struct|union) ")),
        ("a default argument (C3222)", new(@"^(?!\s*\[).*\([^()]*\w = ")),
        ("a const member function (C3842)", new(@"\) const\b")),
        ("a pin_ptr that is not a local variable (C3824)", new(@"(^|\S.*)cli::pin_ptr<")),
        ("a global handle (C3145)", new(@"^\S[^(]*\^ \w+( =|;)")),
        ("a using-directive (C2872)", new(@"\busing namespace\b")),
        ("Dispose or Finalize by name (C2605)", new(@"\b(Dispose|Finalize)\(")),
        ("a nested type with assembly access (C3379)", new(@"^\s+(public|private) (ref|value|enum|delegate) ")),
        ("a native enum (C4472)", new(@"^enum\b")),
        ("an override specifier without virtual", new(@"^(?!\s*virtual ).*\) (override|abstract|sealed|new)\b")),
        ("a keyword as a name", new($@"[\w>^%] ({Keywords})([,)]| =)")),
        ("a native pointer or new for a managed type",
            new(@"\bnew [\w:]+[(<]|(::[A-Z]\w*|(?<!std::shared_ptr<void)>)\*")),
        ("long or char, which carry modifiers in metadata", new(@"\b(long|char)\b")),
        ("native code that belongs in the glue", new(@"\b(catch|thread_local|DllMain)\b|#pragma (un)?managed")),
    ];

    private static readonly (string Problem, Regex Pattern)[] InHeaders =
    [
        ("a native field (C4368)", new(@"^\s+(static |const )*(std::(?!u?int\d)|bridge_runtime::|msclr::)[^*(]* \w+;")),
        ("a span or a pin_ptr as a field", new(@"^[^(]*(Span|pin_ptr)<[^(]* \w+;")),
    ];

    public static IEnumerable<string> In(MixedFolder folder) =>
    [
        .. folder.Files.SelectMany(file => InText(file.Key, file.Value)),
        .. WithoutInclude(folder), .. Undefined(folder), .. Unmarked(folder),
    ];

    /// <summary>What shows in one file, whatever its folder holds.</summary>
    public static IEnumerable<string> InText(string name, string text) =>
        from statement in Statement.In(text)
        where !statement.Text.StartsWith("#undef", StringComparison.Ordinal)
        from rule in name.EndsWith(".cpp", StringComparison.Ordinal) ? Anywhere : [.. Anywhere, .. InHeaders]
        where rule.Pattern.IsMatch(statement.Text)
        select $"{name}:{statement.Line}: {rule.Problem}";

    // The compiler is given all sources at once, which would hide a missing include.
    private static IEnumerable<string> WithoutInclude(MixedFolder folder) =>
        from source in folder.Sources
        where Statement.In(folder.Files[source])[0].Text != "#include \"Interop.h\""
        select $"{source}: a source that does not start with Interop.h";

    // Every method of a managed class needs a body, called or not. The compiler matches each body with a declaration.
    private static IEnumerable<string> Undefined(MixedFolder folder) =>
        from header in folder.Headers
        let source = folder.Files.GetValueOrDefault(Path.ChangeExtension(header, "cpp"), "")
        where Statement.In(folder.Files[header]).Count(each => Declaration().IsMatch(each.Text))
            > Statement.In(source).Count(each => Definition().IsMatch(each.Text))
        select $"{header}: a method with no body (LNK2020)";

    private static IEnumerable<string> Unmarked(MixedFolder folder)
    {
        var types = DeclaredType.In(folder);
        foreach (var type in types)
        {
            var inherited = type.Ancestors(types).SelectMany(ancestor => ancestor.Members)
                .Where(member => member.Text.StartsWith("virtual ", StringComparison.Ordinal))
                .Select(Signature).ToList();
            if (type.Members.Exists(member => inherited.Contains(Signature(member)) && !Marked().IsMatch(member.Text)))
            {
                yield return $"{type.Name}: a method that matches a virtual one, without new or override (C4485)";
            }

            if (type.Members.Exists(member => member.Text[0] == '!')
                && !type.Members.Exists(member => member.Text[0] == '~'))
            {
                yield return $"{type.Name}: a finalizer without a destructor (C4461)";
            }
        }
    }

    private static string Signature(DeclaredMember member) =>
        ParameterName().Replace(NameAndParameters().Match(member.Text).Value, "");

    [GeneratedRegex(@"^\s+(?!\s|delegate |literal |\w+ = ).*\)(?!.* abstract;)[^()]*;$")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^\S.*\) \{$")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\) (override|new)\b")]
    private static partial Regex Marked();

    [GeneratedRegex(@"\w+\(.*\)")]
    private static partial Regex NameAndParameters();

    [GeneratedRegex(@" \w+(?=[,)])")]
    private static partial Regex ParameterName();
}
