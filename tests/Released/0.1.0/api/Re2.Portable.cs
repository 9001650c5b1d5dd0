namespace Re2 {
    public class FilteredRE2 : Bridge.Runtime.NativeObject {
        public FilteredRE2() { }
        public FilteredRE2(int minAtomLen) { }
        public global::Re2.Re2.ErrorCode Add(string pattern, global::Re2.Re2.Options options, ref int id) { }
        public void Compile(ref string[] stringsToMatch) { }
        public int SlowFirstMatch(string text) { }
        public int FirstMatch(string text, System.ReadOnlySpan<int> atoms) { }
        public bool AllMatches(string text, System.ReadOnlySpan<int> atoms, ref int[] matchingRegexps) { }
        public void AllPotentials(System.ReadOnlySpan<int> atoms, ref int[] potentialRegexps) { }
        public int NumRegexps() { }
        public global::Re2.Re2 GetRE2(int regexpid) { }
    }
    public class LazyRE2 : Bridge.Runtime.NativeObject {
        public global::Re2.Re2 Dereference() { }
        public global::Re2.Re2 Get() { }
        public LazyRE2() { }
        public string Pattern { get { } set { } }
        public global::Re2.Re2.CannedOptions Options { get { } set { } }
        public global::Re2.Re2 Ptr { get { } set { } }
    }
    public class PrefilterTree : Bridge.Runtime.NativeObject {
        private PrefilterTree() { }
    }
    public class Prog : Bridge.Runtime.NativeObject {
        private Prog() { }
    }
    public class Re2 : Bridge.Runtime.NativeObject {
        public Re2(string pattern) { }
        public Re2(string pattern, global::Re2.Re2.Options options) { }
        public bool Ok() { }
        public string Pattern() { }
        public string Error() { }
        public global::Re2.Re2.ErrorCode GetErrorCode() { }
        public string ErrorArg() { }
        public int ProgramSize() { }
        public int ReverseProgramSize() { }
        public int ProgramFanout(ref int[] histogram) { }
        public int ReverseProgramFanout(ref int[] histogram) { }
        public global::Re2.Regexp Regexp() { }
        public static bool FullMatchN(string text, global::Re2.Re2 re, System.Collections.Generic.IReadOnlyList<global::Re2.Re2.Arg> args) { }
        public static bool PartialMatchN(string text, global::Re2.Re2 re, System.Collections.Generic.IReadOnlyList<global::Re2.Re2.Arg> args) { }
        public static bool ConsumeN(ref string input, global::Re2.Re2 re, System.Collections.Generic.IReadOnlyList<global::Re2.Re2.Arg> args) { }
        public static bool FindAndConsumeN(ref string input, global::Re2.Re2 re, System.Collections.Generic.IReadOnlyList<global::Re2.Re2.Arg> args) { }
        public static bool Replace(ref string str, global::Re2.Re2 re, string rewrite) { }
        public static int GlobalReplace(ref string str, global::Re2.Re2 re, string rewrite) { }
        public static bool Extract(string text, global::Re2.Re2 re, string rewrite, out string @out) { }
        public static string QuoteMeta(string unquoted) { }
        public bool PossibleMatchRange(out string min, out string max, int maxlen) { }
        public int NumberOfCapturingGroups() { }
        public System.Collections.Generic.Dictionary<string, int> NamedCapturingGroups() { }
        public System.Collections.Generic.Dictionary<int, string> CapturingGroupNames() { }
        public bool Match(string text, ulong startpos, ulong endpos, global::Re2.Re2.Anchor reAnchor, ref string[] submatch) { }
        public bool CheckRewriteString(string rewrite, ref string error) { }
        public static int MaxSubmatch(string rewrite) { }
        public bool Rewrite(ref string @out, string rewrite, System.Collections.Generic.IReadOnlyList<string> vec) { }
        public global::Re2.Re2.Options GetOptions() { }
        public static bool FullMatch(string text, global::Re2.Re2 re, out string a, out int a2) { }
        public static bool FindAndConsume(ref string input, global::Re2.Re2 re, out string a) { }
        public static bool FullMatch(string text, global::Re2.Re2 re) { }
        public static bool PartialMatch(string text, global::Re2.Re2 re) { }
        public static bool Consume(ref string input, global::Re2.Re2 re) { }
        public static bool FindAndConsume(ref string input, global::Re2.Re2 re) { }
        public enum Anchor : int {
            Unanchored = 0,
            AnchorStart = 1,
            AnchorBoth = 2,
        }
        public class Arg : Bridge.Runtime.NativeObject {
            public Arg() { }
            public bool Parse(string str) { }
        }
        public enum CannedOptions : int {
            DefaultOptions = 0,
            Latin1 = 1,
            Posix = 2,
            Quiet = 3,
        }
        public enum ErrorCode : int {
            NoError = 0,
            ErrorInternal = 1,
            ErrorBadEscape = 2,
            ErrorBadCharClass = 3,
            ErrorBadCharRange = 4,
            ErrorMissingBracket = 5,
            ErrorMissingParen = 6,
            ErrorUnexpectedParen = 7,
            ErrorTrailingBackslash = 8,
            ErrorRepeatArgument = 9,
            ErrorRepeatSize = 10,
            ErrorRepeatOp = 11,
            ErrorBadPerlOp = 12,
            ErrorBadUTF8 = 13,
            ErrorBadNamedCapture = 14,
            ErrorPatternTooLarge = 15,
        }
        public class Options : Bridge.Runtime.NativeObject {
            public const int KDefaultMaxMem = 8388608;
            public Options() { }
            public Options(global::Re2.Re2.CannedOptions value) { }
            public global::Re2.Re2.Options.Encoding GetEncoding() { }
            public void SetEncoding(global::Re2.Re2.Options.Encoding encoding) { }
            public bool PosixSyntax() { }
            public void SetPosixSyntax(bool b) { }
            public bool LongestMatch() { }
            public void SetLongestMatch(bool b) { }
            public bool LogErrors() { }
            public void SetLogErrors(bool b) { }
            public long MaxMem() { }
            public void SetMaxMem(long m) { }
            public bool Literal() { }
            public void SetLiteral(bool b) { }
            public bool NeverNl() { }
            public void SetNeverNl(bool b) { }
            public bool DotNl() { }
            public void SetDotNl(bool b) { }
            public bool NeverCapture() { }
            public void SetNeverCapture(bool b) { }
            public bool CaseSensitive() { }
            public void SetCaseSensitive(bool b) { }
            public bool PerlClasses() { }
            public void SetPerlClasses(bool b) { }
            public bool WordBoundary() { }
            public void SetWordBoundary(bool b) { }
            public bool OneLine() { }
            public void SetOneLine(bool b) { }
            public void Copy(global::Re2.Re2.Options src) { }
            public int ParseFlags() { }
            public enum Encoding : int {
                EncodingUTF8 = 1,
                EncodingLatin1 = 2,
            }
        }
        public class Set : Bridge.Runtime.NativeObject {
            public Set(global::Re2.Re2.Options options, global::Re2.Re2.Anchor anchor) { }
            public int Add(string pattern, out string error) { }
            public bool Compile() { }
            public bool Match(string text, out int[] v) { }
            public bool Match(string text, out int[] v, ref global::Re2.Re2.Set.ErrorInfo errorInfo) { }
            public struct ErrorInfo : System.IEquatable<global::Re2.Re2.Set.ErrorInfo> {
                public ErrorInfo(global::Re2.Re2.Set.ErrorKind kind) { }
                public bool Equals(global::Re2.Re2.Set.ErrorInfo other) { }
                public override bool Equals(object obj) { }
                public override int GetHashCode() { }
                public static bool operator ==(global::Re2.Re2.Set.ErrorInfo left, global::Re2.Re2.Set.ErrorInfo right) { }
                public static bool operator !=(global::Re2.Re2.Set.ErrorInfo left, global::Re2.Re2.Set.ErrorInfo right) { }
                public global::Re2.Re2.Set.ErrorKind Kind { get { } set { } }
            }
            public enum ErrorKind : int {
                KNoError = 0,
                KNotCompiled = 1,
                KOutOfMemory = 2,
                KInconsistent = 3,
            }
        }
    }
    public class Regexp : Bridge.Runtime.NativeObject {
        private Regexp() { }
    }
}
namespace Re2.Hooks {
    public class DFASearchFailure : Bridge.Runtime.NativeObject {
        public DFASearchFailure() { }
    }
    public struct DFAStateCacheReset : System.IEquatable<global::Re2.Hooks.DFAStateCacheReset> {
        public DFAStateCacheReset(long stateBudget, ulong stateCacheSize) { }
        public bool Equals(global::Re2.Hooks.DFAStateCacheReset other) { }
        public override bool Equals(object obj) { }
        public override int GetHashCode() { }
        public static bool operator ==(global::Re2.Hooks.DFAStateCacheReset left, global::Re2.Hooks.DFAStateCacheReset right) { }
        public static bool operator !=(global::Re2.Hooks.DFAStateCacheReset left, global::Re2.Hooks.DFAStateCacheReset right) { }
        public long StateBudget { get { } set { } }
        public ulong StateCacheSize { get { } set { } }
    }
}
