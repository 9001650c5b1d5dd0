using System.Text.RegularExpressions;

namespace Bridge.Generator.Declarations;

/// <summary>Small questions about C++ types.</summary>
internal static partial class TypeKinds
{
    extension(CppType type)
    {
        public bool IsNarrowCharacter => type is BuiltinType { Name: "char" or "char8_t" };

        public bool IsWideCharacter => type is BuiltinType { Name: "wchar_t" or "char16_t" or "char32_t" };

        public bool IsCharacter => type.IsNarrowCharacter || type.IsWideCharacter;

        /// <summary>Whether a pointer to the type nearly always means a buffer.</summary>
        public bool IsBufferElement => type.IsCharacter || type is BuiltinType
        {
            Name: "void" or "unsigned char" or "signed char" or "std::uint8_t" or "std::int8_t" or "std::byte",
        };

        public bool IsInteger => type is BuiltinType builtin && IntegerName().IsMatch(builtin.Name);

        /// <summary>Whether it is a pointer or a reference through which an integer can be changed.</summary>
        public bool IsIntegerVariable => type.Target is { IsConst: false, IsInteger: true };

        public bool IsVoidPointer => type is PointerType { Pointee: BuiltinType { Name: "void", IsConst: false } };

        public bool IsStream => type is ClassType
        {
            Name: "std::basic_ostream" or "std::basic_istream" or "std::basic_iostream",
            Arguments: [BuiltinType { Name: "char" }],
        };

        public bool IsStopToken => type is ClassType { Name: "std::stop_token" };

        /// <summary>What a pointer or a reference leads to; null for any other type.</summary>
        public CppType? Target => (type as PointerType)?.Pointee ?? (type as ReferenceType)?.Referent;
    }

    [GeneratedRegex(@"^((un)?signed char|(unsigned )?(short|int|long|long long)|ssize_t|off_t|"
        + @"std::(u?int\w+_t|size_t|ptrdiff_t|time_t|streamsize|streamoff))$")]
    private static partial Regex IntegerName();
}
