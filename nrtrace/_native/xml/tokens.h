// The small pieces of XML. Each function returns the position after its piece, or null if that is not what is there.
// The data ends in a NUL, which no piece accepts, so none of them needs a length.
#pragma once

#include <cstdint>
#include <string_view>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace xml {

using Cursor = const char*;

inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; }
inline bool is_digit(char c) { return unsigned(c - '0') < 10; }
inline bool is_letter(char c) { return unsigned((c | 32) - 'a') < 26 || c == '_'; }
inline bool is_name_char(char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '.'; }
inline bool is_plain(char c) { return (c >= ' ' && c < 127) || is_space(c); }

inline Cursor skip_space(Cursor p) {
    while (is_space(*p)) p++;
    return p;
}

// The white space between elements: nearly always one line break and a few tabs.
inline Cursor skip_indent(Cursor p) {
#if defined(__SSE2__)
    if (*p == '\n') {
        __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(p + 1));
        p += 1 + __builtin_ctz(~unsigned(_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('\t')))));
    }
#endif
    return *p == '<' ? p : skip_space(p);
}

inline size_t count_lines(Cursor p, Cursor end) {
    size_t lines = 0;
#if defined(__SSE2__)
    const __m128i newline = _mm_set1_epi8('\n');
    while (end - p >= 64 * 63) {  // a byte lane counts to 255
        __m128i counts = _mm_setzero_si128();
        for (int i = 0; i < 63; i++, p += 64) {
            auto match = [&](int k) { return _mm_cmpeq_epi8(_mm_loadu_si128((const __m128i*)p + k), newline); };
            __m128i four = _mm_add_epi8(_mm_add_epi8(match(0), match(1)), _mm_add_epi8(match(2), match(3)));
            counts = _mm_sub_epi8(counts, four);
        }
        __m128i sums = _mm_sad_epu8(counts, _mm_setzero_si128());
        lines += size_t(_mm_cvtsi128_si32(sums) + _mm_extract_epi16(sums, 4));
    }
#endif
    for (; p < end; p++) lines += *p == '\n';
    return lines;
}

inline Cursor read_name(Cursor p, std::string_view& name) {
    Cursor start = p;
    if (!is_letter(*p)) return nullptr;
    while (is_name_char(*p)) p++;
    name = {start, size_t(p - start)};
    return name.size() <= 256 ? p : nullptr;
}

inline Cursor read_integer(Cursor p, int64_t& number) {
    bool negative = *p == '-';
    p += negative;
    if (!is_digit(*p)) return nullptr;
    int64_t magnitude = *p++ - '0';
    for (int digits = 1; is_digit(*p); digits++) {
        if (digits == 11) return nullptr;
        magnitude = magnitude * 10 + (*p++ - '0');
    }
    number = negative ? -magnitude : magnitude;
    return p;
}

// Character data with nothing that needs decoding, up to the next `<` or `stop`.
inline Cursor skip_text(Cursor p, char stop = '<') {
    for (; *p != stop; p++)
        if (!is_plain(*p) || *p == '<' || *p == '&' || *p == ']') return nullptr;
    return p;
}

inline Cursor skip_comment(Cursor p) {
    if (p[2] != '-' || p[3] != '-') return nullptr;
    for (p += 4; p[0] != '-' || p[1] != '-'; p++)
        if (!is_plain(*p) || (*p == '<' && p[1] == '?')) return nullptr;
    return p[2] == '>' ? p + 3 : nullptr;
}

inline Cursor read_end_tag(Cursor p, std::string_view expected) {
    std::string_view name;
    if (p[0] != '<' || p[1] != '/' || !(p = read_name(p + 2, name)) || name != expected) return nullptr;
    p = skip_space(p);
    return *p == '>' ? p + 1 : nullptr;
}

}  // namespace xml
