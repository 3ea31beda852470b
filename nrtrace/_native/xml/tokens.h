// The small pieces of XML. Each function returns the position after its piece, or null if that is not what is there.
// The data ends in a NUL, which no piece accepts, so none of them needs a length.
#pragma once

#include <cstdint>
#include <string_view>

#include "../syntax/intrinsics.h"

namespace xml {

using Cursor = const char*;

constexpr size_t MAX_NAME_LENGTH = 256;
constexpr int MAX_DIGITS = 11;  // more than any int32 has, and far from overflowing an int64

inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; }
// As unsigned, what lies below a range lies far above it, so one comparison tests both ends.
inline bool is_digit(char c) { return unsigned(c - '0') < 10; }
inline bool is_letter(char c) {
    constexpr int LOWER_CASE_BIT = 'a' - 'A';
    unsigned place_in_alphabet = unsigned((c | LOWER_CASE_BIT) - 'a');
    return place_in_alphabet < 26 || c == '_';
}
inline bool is_name_char(char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '.'; }
inline bool is_plain(char c) { return (c >= ' ' && c <= '~') || is_space(c); }

inline Cursor skip_space(Cursor p) {
    while (is_space(*p)) p++;
    return p;
}

// The white space between elements: nearly always one line break and a few tabs.
inline Cursor skip_indent(Cursor p) {
#if defined(HAS_SSE2)
    if (*p == '\n') {
        __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(p + 1));
        unsigned tab_bits = unsigned(_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('\t'))));
        int leading_tabs = trailing_zeros(~tab_bits);
        p += 1 + leading_tabs;
    }
#endif
    return *p == '<' ? p : skip_space(p);
}

inline Cursor read_name(Cursor p, std::string_view& name) {
    Cursor start = p;
    if (!is_letter(*p)) return nullptr;
    while (is_name_char(*p)) p++;
    name = {start, size_t(p - start)};
    return name.size() <= MAX_NAME_LENGTH ? p : nullptr;
}

inline Cursor read_integer(Cursor p, int64_t& number) {
    bool negative = *p == '-';
    p += negative;
    if (!is_digit(*p)) return nullptr;
    int64_t magnitude = *p - '0';
    p++;
    for (int digits = 1; is_digit(*p); digits++) {
        if (digits == MAX_DIGITS) return nullptr;
        magnitude = magnitude * 10 + (*p - '0');
        p++;
    }
    number = negative ? -magnitude : magnitude;
    return p;
}

// Character data with nothing that needs decoding, up to the next `<` or `stop`.
inline Cursor skip_text(Cursor p, char stop = '<') {
    for (; *p != stop; p++) {
        if (!is_plain(*p) || *p == '<' || *p == '&' || *p == ']') return nullptr;
    }
    return p;
}

// `p` is at `<!`. A `<?` within may be the next document's declaration, after this one was cut short.
inline Cursor skip_comment(Cursor p) {
    auto two_hyphens_at = [](Cursor at) { return at[0] == '-' && at[1] == '-'; };
    p += 2;  // <!
    if (!two_hyphens_at(p)) return nullptr;
    p += 2;
    while (!two_hyphens_at(p)) {
        if (!is_plain(*p) || (p[0] == '<' && p[1] == '?')) return nullptr;
        p++;
    }
    p += 2;
    return *p == '>' ? p + 1 : nullptr;
}

inline Cursor read_end_tag(Cursor p, std::string_view expected) {
    if (p[0] != '<' || p[1] != '/') return nullptr;
    std::string_view name;
    p = read_name(p + 2, name);
    if (!p || name != expected) return nullptr;
    p = skip_space(p);
    return *p == '>' ? p + 1 : nullptr;
}

// What follows an attribute's name: the equals sign and the opening quote, of either kind.
inline Cursor read_opening_quote(Cursor p, char& quote) {
    p = skip_space(p);
    if (*p != '=') return nullptr;
    p = skip_space(p + 1);
    quote = *p;
    return quote == '"' || quote == '\'' ? p + 1 : nullptr;
}

}  // namespace xml
