// Strings of every width, and paths.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace gallery {

inline std::string echo_string(std::string text) {
    return text;
}
inline const std::string& longer_of(const std::string& a, const std::string& b) {
    return a.size() < b.size() ? b : a;
}
inline std::string_view without_first_byte(std::string_view text) {
    return text.substr(1);
}
inline const char* echo_c_string(const char* text) {
    return text;
}
inline const char* no_text() {
    return nullptr;
}
inline std::wstring echo_wide(const std::wstring& text) {
    return text;
}
inline std::wstring_view echo_wide_view(std::wstring_view text) {
    return text;
}
inline const wchar_t* echo_wide_c_string(const wchar_t* text) {
    return text;
}
inline std::u8string echo_utf8(std::u8string text) {
    return text;
}
inline std::u16string echo_utf16(std::u16string text) {
    return text;
}
inline std::u32string echo_utf32(std::u32string text) {
    return text;
}
inline std::size_t count_bytes(const std::string& text) {
    return text.size();
}
inline std::size_t count_code_points(const std::u32string& text) {
    return text.size();
}
inline std::filesystem::path file_name_of(const std::filesystem::path& path) {
    return path.filename();
}
inline std::string invalid_utf8() {
    return "a\xFF";
}
inline std::u16string lone_surrogate() {
    return {static_cast<char16_t>(0xD800)};
}
inline void exclaim(std::string& text) {
    text += '!';
}
inline void exclaim_wide(std::wstring* text) {
    *text += L'!';
}
inline std::string first_bytes(const char* text, std::size_t length) {
    return {text, length};
}

inline std::string join(const std::vector<std::string_view>& parts, const std::string& separator = ", ") {
    std::string joined;
    for (const std::string_view part : parts) {
        joined.append(joined.empty() ? "" : separator).append(part);
    }
    return joined;
}

} // namespace gallery
