using Bridge.Generator.Tests.RealWorld;

namespace Bridge.Generator.Tests.Contracts;

/// <summary>A tree whose getters end in a virtual call, which hides the field that their result comes from.</summary>
public class TreeTests
{
    private static readonly Generated Library = new("""
        class Element;
        class Node {
        public:
            virtual ~Node() = default;
            virtual Element* as_element() = 0;
            Element* first_element() { return child_ ? child_->as_element() : nullptr; }
            Element* next_element() { return next_ ? next_->as_element() : nullptr; }
            void clear() {
                for (Node* at = child_; at;) { Node* old = at; at = at->next_; delete old; }
                child_ = nullptr;
            }
            void remove(Node* node) { child_ = nullptr; delete node; }
        private:
            Node* child_ = nullptr;
            Node* next_ = nullptr;
        };
        class Element : public Node { public: Element* as_element() override { return this; } };
        class Document : public Node {
        public:
            Element* as_element() override { return nullptr; }
            Element* root() { return first_element(); }
        };
        // This stores into no field, which must not be taken for the unknown field of those getters.
        inline void point(const char* text, const char** at) { *at = text; }
        """);

    [Theory]
    [InlineData("Node", "FirstElement", "results.BorrowingFrom(this).Through(this, 1)")]
    [InlineData("Document", "Root", "results.BorrowingFrom(this).Through(this, 1)")]
    [InlineData("Node", "NextElement", "results.Beside(this)")]
    public void A_child_ends_with_its_parent_or_its_field_and_a_sibling_does_not(
        string type, string method, string lenders) =>
        Library.Text($"Test.Portable/{type}.cs").Split($" {method}()")[1].Split('\n')
            .First(line => line.Contains(".Read(")).Should().EndWith($".Read({lenders});");
}
