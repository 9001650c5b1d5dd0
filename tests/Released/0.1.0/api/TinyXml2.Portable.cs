namespace TinyXml2 {
    public static class Functions {
        public const int Tixml2MajorVersion = 9;
        public const int Tixml2MinorVersion = 0;
        public const int Tixml2PatchVersion = 0;
        public const int Tinyxml2MaxElementDepth = 100;
        public const int Tinyxml2MajorVersion = 9;
        public const int Tinyxml2MinorVersion = 0;
        public const int Tinyxml2PatchVersion = 0;
    }
    public class MemPool : Bridge.Runtime.NativeObject {
        private MemPool() { }
        public virtual int ItemSize() { }
        public virtual void SetTracked() { }
    }
    public class StrPair : Bridge.Runtime.NativeObject {
        public StrPair() { }
        public void Set(System.ReadOnlySpan<byte> start, int flags) { }
        public string GetStr() { }
        public bool Empty() { }
        public void SetInternedStr(string str) { }
        public void SetStr(string str) { }
        public void SetStr(string str, int flags) { }
        public void TransferTo(TinyXml2.StrPair other) { }
        public void Reset() { }
        public enum Mode : int {
            NeedsEntityProcessing = 1,
            NeedsNewlineNormalization = 2,
            NeedsWhitespaceCollapsing = 4,
            TextElement = 3,
            TextElementLeaveEntities = 2,
            AttributeName = 0,
            AttributeValue = 3,
            AttributeValueLeaveEntities = 2,
            Comment = 2,
        }
    }
    public enum Whitespace : int {
        PreserveWhitespace = 0,
        CollapseWhitespace = 1,
    }
    public class XMLAttribute : Bridge.Runtime.NativeObject {
        private XMLAttribute() { }
        public string Name() { }
        public string Value() { }
        public int GetLineNum() { }
        public TinyXml2.XMLAttribute Next() { }
        public int IntValue() { }
        public long Int64Value() { }
        public ulong Unsigned64Value() { }
        public uint UnsignedValue() { }
        public bool BoolValue() { }
        public double DoubleValue() { }
        public float FloatValue() { }
        public TinyXml2.XMLError QueryIntValue(ref int value) { }
        public TinyXml2.XMLError QueryUnsignedValue(ref uint value) { }
        public TinyXml2.XMLError QueryInt64Value(ref long value) { }
        public TinyXml2.XMLError QueryUnsigned64Value(ref ulong value) { }
        public TinyXml2.XMLError QueryBoolValue(ref bool value) { }
        public TinyXml2.XMLError QueryDoubleValue(ref double value) { }
        public TinyXml2.XMLError QueryFloatValue(ref float value) { }
        public void SetAttribute(string value) { }
        public void SetAttribute(int value) { }
        public void SetAttribute(uint value) { }
        public void SetAttribute(long value) { }
        public void SetAttribute(ulong value) { }
        public void SetAttribute(bool value) { }
        public void SetAttribute(double value) { }
        public void SetAttribute(float value) { }
    }
    public class XMLComment : TinyXml2.XMLNode {
        protected XMLComment(TinyXml2.XMLDocument doc) { }
        public override TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document) { }
        public override bool ShallowEqual(TinyXml2.XMLNode compare) { }
        public override bool Accept(TinyXml2.XMLVisitor visitor) { }
    }
    public class XMLConstHandle : Bridge.Runtime.NativeObject {
        public XMLConstHandle(TinyXml2.XMLNode node) { }
        public XMLConstHandle(TinyXml2.XMLConstHandle refValue) { }
        public void Assign(TinyXml2.XMLConstHandle refValue) { }
        public TinyXml2.XMLConstHandle FirstChild() { }
        public TinyXml2.XMLConstHandle FirstChildElement() { }
        public TinyXml2.XMLConstHandle FirstChildElement(string name) { }
        public TinyXml2.XMLConstHandle LastChild() { }
        public TinyXml2.XMLConstHandle LastChildElement() { }
        public TinyXml2.XMLConstHandle LastChildElement(string name) { }
        public TinyXml2.XMLConstHandle PreviousSibling() { }
        public TinyXml2.XMLConstHandle PreviousSiblingElement() { }
        public TinyXml2.XMLConstHandle PreviousSiblingElement(string name) { }
        public TinyXml2.XMLConstHandle NextSibling() { }
        public TinyXml2.XMLConstHandle NextSiblingElement() { }
        public TinyXml2.XMLConstHandle NextSiblingElement(string name) { }
        public TinyXml2.XMLNode ToNode() { }
        public TinyXml2.XMLElement ToElement() { }
        public TinyXml2.XMLText ToText() { }
        public TinyXml2.XMLUnknown ToUnknown() { }
        public TinyXml2.XMLDeclaration ToDeclaration() { }
    }
    public class XMLDeclaration : TinyXml2.XMLNode {
        protected XMLDeclaration(TinyXml2.XMLDocument doc) { }
        public override TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document) { }
        public override bool ShallowEqual(TinyXml2.XMLNode compare) { }
        public override bool Accept(TinyXml2.XMLVisitor visitor) { }
    }
    public class XMLDocument : TinyXml2.XMLNode {
        public XMLDocument() { }
        public XMLDocument(bool processEntities) { }
        public XMLDocument(bool processEntities, TinyXml2.Whitespace whitespaceMode) { }
        public TinyXml2.XMLError Parse(string xml) { }
        public TinyXml2.XMLError LoadFile(string filename) { }
        public TinyXml2.XMLError SaveFile(string filename) { }
        public TinyXml2.XMLError SaveFile(string filename, bool compact) { }
        public bool ProcessEntities() { }
        public TinyXml2.Whitespace WhitespaceMode() { }
        public bool HasBOM() { }
        public void SetBOM(bool useBOM) { }
        public TinyXml2.XMLElement RootElement() { }
        public void Print() { }
        public void Print(TinyXml2.XMLPrinter streamer) { }
        public TinyXml2.XMLElement NewElement(string name) { }
        public TinyXml2.XMLComment NewComment(string comment) { }
        public TinyXml2.XMLText NewText(string text) { }
        public TinyXml2.XMLDeclaration NewDeclaration() { }
        public TinyXml2.XMLDeclaration NewDeclaration(string text) { }
        public TinyXml2.XMLUnknown NewUnknown(string text) { }
        public void DeleteNode(TinyXml2.XMLNode node) { }
        public void ClearError() { }
        public bool Error() { }
        public TinyXml2.XMLError ErrorID() { }
        public string ErrorName() { }
        public static string ErrorIDToName(TinyXml2.XMLError errorID) { }
        public string ErrorStr() { }
        public void PrintError() { }
        public int ErrorLineNum() { }
        public void Clear() { }
        public void DeepCopy(TinyXml2.XMLDocument target) { }
        public void MarkInUse(TinyXml2.XMLNode value) { }
        public override TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document) { }
        public override bool ShallowEqual(TinyXml2.XMLNode compare) { }
        public override bool Accept(TinyXml2.XMLVisitor visitor) { }
    }
    public sealed class XMLElement : TinyXml2.XMLNode {
        private XMLElement() { }
        public string Name() { }
        public void SetName(string str) { }
        public void SetName(string str, bool staticMem) { }
        public string Attribute(string name) { }
        public string Attribute(string name, string value) { }
        public int IntAttribute(string name) { }
        public int IntAttribute(string name, int defaultValue) { }
        public uint UnsignedAttribute(string name) { }
        public uint UnsignedAttribute(string name, uint defaultValue) { }
        public long Int64Attribute(string name) { }
        public long Int64Attribute(string name, long defaultValue) { }
        public ulong Unsigned64Attribute(string name) { }
        public ulong Unsigned64Attribute(string name, ulong defaultValue) { }
        public bool BoolAttribute(string name) { }
        public bool BoolAttribute(string name, bool defaultValue) { }
        public double DoubleAttribute(string name) { }
        public double DoubleAttribute(string name, double defaultValue) { }
        public float FloatAttribute(string name) { }
        public float FloatAttribute(string name, float defaultValue) { }
        public TinyXml2.XMLError QueryIntAttribute(string name, out int value) { }
        public TinyXml2.XMLError QueryUnsignedAttribute(string name, out uint value) { }
        public TinyXml2.XMLError QueryInt64Attribute(string name, out long value) { }
        public TinyXml2.XMLError QueryUnsigned64Attribute(string name, out ulong value) { }
        public TinyXml2.XMLError QueryBoolAttribute(string name, out bool value) { }
        public TinyXml2.XMLError QueryDoubleAttribute(string name, out double value) { }
        public TinyXml2.XMLError QueryFloatAttribute(string name, out float value) { }
        public TinyXml2.XMLError QueryStringAttribute(string name, out string value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out int value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out uint value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out long value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out ulong value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out bool value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out double value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out float value) { }
        public TinyXml2.XMLError QueryAttribute(string name, out string value) { }
        public void SetAttribute(string name, string value) { }
        public void SetAttribute(string name, int value) { }
        public void SetAttribute(string name, uint value) { }
        public void SetAttribute(string name, long value) { }
        public void SetAttribute(string name, ulong value) { }
        public void SetAttribute(string name, bool value) { }
        public void SetAttribute(string name, double value) { }
        public void SetAttribute(string name, float value) { }
        public void DeleteAttribute(string name) { }
        public TinyXml2.XMLAttribute FirstAttribute() { }
        public TinyXml2.XMLAttribute FindAttribute(string name) { }
        public string GetText() { }
        public void SetText(string inText) { }
        public void SetText(int value) { }
        public void SetText(uint value) { }
        public void SetText(long value) { }
        public void SetText(ulong value) { }
        public void SetText(bool value) { }
        public void SetText(double value) { }
        public void SetText(float value) { }
        public TinyXml2.XMLError QueryIntText(ref int ival) { }
        public TinyXml2.XMLError QueryUnsignedText(ref uint uval) { }
        public TinyXml2.XMLError QueryInt64Text(ref long uval) { }
        public TinyXml2.XMLError QueryUnsigned64Text(ref ulong uval) { }
        public TinyXml2.XMLError QueryBoolText(ref bool bval) { }
        public TinyXml2.XMLError QueryDoubleText(ref double dval) { }
        public TinyXml2.XMLError QueryFloatText(ref float fval) { }
        public int IntText() { }
        public int IntText(int defaultValue) { }
        public uint UnsignedText() { }
        public uint UnsignedText(uint defaultValue) { }
        public long Int64Text() { }
        public long Int64Text(long defaultValue) { }
        public ulong Unsigned64Text() { }
        public ulong Unsigned64Text(ulong defaultValue) { }
        public bool BoolText() { }
        public bool BoolText(bool defaultValue) { }
        public double DoubleText() { }
        public double DoubleText(double defaultValue) { }
        public float FloatText() { }
        public float FloatText(float defaultValue) { }
        public TinyXml2.XMLElement InsertNewChildElement(string name) { }
        public TinyXml2.XMLComment InsertNewComment(string comment) { }
        public TinyXml2.XMLText InsertNewText(string text) { }
        public TinyXml2.XMLDeclaration InsertNewDeclaration(string text) { }
        public TinyXml2.XMLUnknown InsertNewUnknown(string text) { }
        public TinyXml2.XMLElement.ElementClosingType ClosingType() { }
        public override TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document) { }
        public override bool ShallowEqual(TinyXml2.XMLNode compare) { }
        public override bool Accept(TinyXml2.XMLVisitor visitor) { }
        public enum ElementClosingType : int {
            Open = 0,
            Closed = 1,
            Closing = 2,
        }
    }
    public enum XMLError : int {
        XmlSuccess = 0,
        XmlNoAttribute = 1,
        XmlWrongAttributeType = 2,
        XmlErrorFileNotFound = 3,
        XmlErrorFileCouldNotBeOpened = 4,
        XmlErrorFileReadError = 5,
        XmlErrorParsingElement = 6,
        XmlErrorParsingAttribute = 7,
        XmlErrorParsingText = 8,
        XmlErrorParsingCdata = 9,
        XmlErrorParsingComment = 10,
        XmlErrorParsingDeclaration = 11,
        XmlErrorParsingUnknown = 12,
        XmlErrorEmptyDocument = 13,
        XmlErrorMismatchedElement = 14,
        XmlErrorParsing = 15,
        XmlCanNotConvertText = 16,
        XmlNoTextNode = 17,
        XmlElementDepthExceeded = 18,
        XmlErrorCount = 19,
    }
    public class XMLHandle : Bridge.Runtime.NativeObject {
        public XMLHandle(TinyXml2.XMLNode node) { }
        public XMLHandle(TinyXml2.XMLHandle refValue) { }
        public void Assign(TinyXml2.XMLHandle refValue) { }
        public TinyXml2.XMLHandle FirstChild() { }
        public TinyXml2.XMLHandle FirstChildElement() { }
        public TinyXml2.XMLHandle FirstChildElement(string name) { }
        public TinyXml2.XMLHandle LastChild() { }
        public TinyXml2.XMLHandle LastChildElement() { }
        public TinyXml2.XMLHandle LastChildElement(string name) { }
        public TinyXml2.XMLHandle PreviousSibling() { }
        public TinyXml2.XMLHandle PreviousSiblingElement() { }
        public TinyXml2.XMLHandle PreviousSiblingElement(string name) { }
        public TinyXml2.XMLHandle NextSibling() { }
        public TinyXml2.XMLHandle NextSiblingElement() { }
        public TinyXml2.XMLHandle NextSiblingElement(string name) { }
        public TinyXml2.XMLNode ToNode() { }
        public TinyXml2.XMLElement ToElement() { }
        public TinyXml2.XMLText ToText() { }
        public TinyXml2.XMLUnknown ToUnknown() { }
        public TinyXml2.XMLDeclaration ToDeclaration() { }
    }
    public abstract class XMLNode : Bridge.Runtime.NativeObject {
        public TinyXml2.XMLDocument GetDocument() { }
        public virtual TinyXml2.XMLElement ToElement() { }
        public virtual TinyXml2.XMLText ToText() { }
        public virtual TinyXml2.XMLComment ToComment() { }
        public virtual TinyXml2.XMLDocument ToDocument() { }
        public virtual TinyXml2.XMLDeclaration ToDeclaration() { }
        public virtual TinyXml2.XMLUnknown ToUnknown() { }
        public string Value() { }
        public void SetValue(string val) { }
        public void SetValue(string val, bool staticMem) { }
        public int GetLineNum() { }
        public TinyXml2.XMLNode Parent() { }
        public bool NoChildren() { }
        public TinyXml2.XMLNode FirstChild() { }
        public TinyXml2.XMLElement FirstChildElement() { }
        public TinyXml2.XMLElement FirstChildElement(string name) { }
        public TinyXml2.XMLNode LastChild() { }
        public TinyXml2.XMLElement LastChildElement() { }
        public TinyXml2.XMLElement LastChildElement(string name) { }
        public TinyXml2.XMLNode PreviousSibling() { }
        public TinyXml2.XMLElement PreviousSiblingElement() { }
        public TinyXml2.XMLElement PreviousSiblingElement(string name) { }
        public TinyXml2.XMLNode NextSibling() { }
        public TinyXml2.XMLElement NextSiblingElement() { }
        public TinyXml2.XMLElement NextSiblingElement(string name) { }
        public TinyXml2.XMLNode InsertEndChild(TinyXml2.XMLNode addThis) { }
        public TinyXml2.XMLNode LinkEndChild(TinyXml2.XMLNode addThis) { }
        public TinyXml2.XMLNode InsertFirstChild(TinyXml2.XMLNode addThis) { }
        public TinyXml2.XMLNode InsertAfterChild(TinyXml2.XMLNode afterThis, TinyXml2.XMLNode addThis) { }
        public void DeleteChildren() { }
        public void DeleteChild(TinyXml2.XMLNode node) { }
        public abstract TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document);
        public TinyXml2.XMLNode DeepClone(TinyXml2.XMLDocument target) { }
        public abstract bool ShallowEqual(TinyXml2.XMLNode compare);
        public abstract bool Accept(TinyXml2.XMLVisitor visitor);
        protected XMLNode(TinyXml2.XMLDocument value) { }
    }
    public class XMLPrinter : TinyXml2.XMLVisitor {
        public XMLPrinter() { }
        public void PushHeader(bool writeBOM, bool writeDeclaration) { }
        public void OpenElement(string name) { }
        public void OpenElement(string name, bool compactMode) { }
        public void PushAttribute(string name, string value) { }
        public void PushAttribute(string name, int value) { }
        public void PushAttribute(string name, uint value) { }
        public void PushAttribute(string name, long value) { }
        public void PushAttribute(string name, ulong value) { }
        public void PushAttribute(string name, bool value) { }
        public void PushAttribute(string name, double value) { }
        public void CloseElement() { }
        public virtual void CloseElement(bool compactMode) { }
        public void PushText(string text) { }
        public void PushText(string text, bool cdata) { }
        public void PushText(int value) { }
        public void PushText(uint value) { }
        public void PushText(long value) { }
        public void PushText(ulong value) { }
        public void PushText(bool value) { }
        public void PushText(float value) { }
        public void PushText(double value) { }
        public void PushComment(string comment) { }
        public void PushDeclaration(string value) { }
        public void PushUnknown(string value) { }
        public string CStr() { }
        public int CStrSize() { }
        public void ClearBuffer() { }
        public void ClearBuffer(bool resetToFirstElement) { }
        protected virtual bool CompactMode(TinyXml2.XMLElement value) { }
        protected virtual void PrintSpace(int depth) { }
        protected virtual void Write(string data) { }
        protected virtual void Putc(byte ch) { }
    }
    public class XMLText : TinyXml2.XMLNode {
        public void SetCData(bool isCData) { }
        public bool CData() { }
        protected XMLText(TinyXml2.XMLDocument doc) { }
        public override TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document) { }
        public override bool ShallowEqual(TinyXml2.XMLNode compare) { }
        public override bool Accept(TinyXml2.XMLVisitor visitor) { }
    }
    public class XMLUnknown : TinyXml2.XMLNode {
        protected XMLUnknown(TinyXml2.XMLDocument doc) { }
        public override TinyXml2.XMLNode ShallowClone(TinyXml2.XMLDocument document) { }
        public override bool ShallowEqual(TinyXml2.XMLNode compare) { }
        public override bool Accept(TinyXml2.XMLVisitor visitor) { }
    }
    public class XMLUtil : Bridge.Runtime.NativeObject {
        public static string SkipWhiteSpace(string p, ref int curLineNumPtr) { }
        public static bool IsWhiteSpace(byte p) { }
        public static bool IsNameStartChar(byte ch) { }
        public static bool IsNameChar(byte ch) { }
        public static bool IsPrefixHex(string p) { }
        public static bool StringEqual(string p, string q) { }
        public static bool StringEqual(string p, string q, int nChar) { }
        public static bool IsUTF8Continuation(byte p) { }
        public static string ReadBOM(string p, ref bool hasBOM) { }
        public static void ToStr(int v, System.Span<byte> buffer) { }
        public static void ToStr(uint v, System.Span<byte> buffer) { }
        public static void ToStr(bool v, System.Span<byte> buffer) { }
        public static void ToStr(float v, System.Span<byte> buffer) { }
        public static void ToStr(double v, System.Span<byte> buffer) { }
        public static void ToStr(long v, System.Span<byte> buffer) { }
        public static void ToStr(ulong v, System.Span<byte> buffer) { }
        public static bool ToInt(string str, ref int value) { }
        public static bool ToUnsigned(string str, ref uint value) { }
        public static bool ToBool(string str, ref bool value) { }
        public static bool ToFloat(string str, ref float value) { }
        public static bool ToDouble(string str, ref double value) { }
        public static bool ToInt64(string str, ref long value) { }
        public static bool ToUnsigned64(string str, ref ulong value) { }
        public static void SetBoolSerialization(string writeTrue, string writeFalse) { }
        public XMLUtil() { }
    }
    public class XMLVisitor : Bridge.Runtime.NativeObject {
        public virtual bool VisitEnter(TinyXml2.XMLDocument value) { }
        public virtual bool VisitExit(TinyXml2.XMLDocument value) { }
        public virtual bool VisitEnter(TinyXml2.XMLElement arg1, TinyXml2.XMLAttribute arg2) { }
        public virtual bool VisitExit(TinyXml2.XMLElement value) { }
        public virtual bool Visit(TinyXml2.XMLDeclaration value) { }
        public virtual bool Visit(TinyXml2.XMLText value) { }
        public virtual bool Visit(TinyXml2.XMLComment value) { }
        public virtual bool Visit(TinyXml2.XMLUnknown value) { }
        public XMLVisitor() { }
    }
}
