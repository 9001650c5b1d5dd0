#include <poppler/cpp/poppler-document.h>
#include <poppler/cpp/poppler-page.h>

#include <iostream>
#include <memory>
#include <string>

namespace {

// One page with one line, in Latin-1.
std::string make_pdf(const std::string& text) {
    const std::string content = "BT /F 12 Tf 20 50 Td (" + text + ") Tj ET";
    const std::string objects[] = {
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
        "<</Length " + std::to_string(content.size()) + ">>stream\n" + content + "\nendstream",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    };
    std::string body = "%PDF-1.4\n";
    std::string table = "xref\n0 6\n0000000000 65535 f \n";
    int number = 0;
    for (const std::string& object : objects) {
        const std::string offset = std::to_string(body.size());
        table += std::string(10 - offset.size(), '0') + offset + " 00000 n \n";
        body += std::to_string(++number) + " 0 obj\n" + object + "\nendobj\n";
    }
    return body + table + "trailer<</Size 6/Root 1 0 R>>\nstartxref\n" + std::to_string(body.size()) + "\n%%EOF\n";
}

std::unique_ptr<poppler::document> load(const std::string& file) {
    return std::unique_ptr<poppler::document>(
        poppler::document::load_from_raw_data(file.data(), static_cast<int>(file.size())));
}

std::string decode(const poppler::ustring& text) {
    const poppler::byte_array bytes = text.to_utf8();
    return {bytes.begin(), bytes.end()};
}

} // namespace

int main() {
    // In C++ it is the caller who keeps each buffer for its document, and each document for its pages.
    const std::string file = make_pdf("Winter in the caf\xE9");
    const std::string other_file = make_pdf("Summer on the river");
    const auto document = load(file);
    const auto other = load(other_file);
    document->set_title(poppler::ustring::from_utf8("Žiema"));
    std::cout << document->info_key(std::string(4000, 'x')).to_utf8().size() << '\n';

    std::cout << document->pages() << ' ' << decode(document->get_title()) << '\n';
    const std::unique_ptr<poppler::page> page(document->create_page(0));
    std::cout << page->page_rect().width() << " x " << page->page_rect().height() << '\n';
    std::cout << decode(page->text()) << '\n';
    for (const poppler::text_box& word : page->text_list()) {
        std::cout << decode(word.text()) << " at " << static_cast<int>(word.bbox().left()) << '\n';
    }

    const std::unique_ptr<poppler::page> other_page(other->create_page(0));
    std::cout << decode(other_page->text()) << '\n';
}
