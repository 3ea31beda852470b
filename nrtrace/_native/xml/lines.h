// Counts the lines that the scanner has used, so that lxml's messages can go on from there.
#pragma once

#include <cstddef>

#include "../syntax/intrinsics.h"

namespace xml {

#if defined(HAS_SSE2)
// Each byte of a vector counts the line breaks in its own lane. A step adds at most 4, and a byte holds 255.
constexpr int STEP_BYTES = 4 * 16;
constexpr int STEPS_IN_CHUNK = 255 / 4;
constexpr int CHUNK_BYTES = STEP_BYTES * STEPS_IN_CHUNK;

// In each lane, -1 for a line break and 0 for anything else.
inline __m128i line_breaks_at(const char* p) {
    __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(p));
    return _mm_cmpeq_epi8(bytes, _mm_set1_epi8('\n'));
}

inline size_t count_lines_in_chunk(const char* p) {
    __m128i counts = _mm_setzero_si128();
    for (int step = 0; step < STEPS_IN_CHUNK; step++) {
        __m128i first_half = _mm_add_epi8(line_breaks_at(p), line_breaks_at(p + 16));
        __m128i second_half = _mm_add_epi8(line_breaks_at(p + 32), line_breaks_at(p + 48));
        counts = _mm_sub_epi8(counts, _mm_add_epi8(first_half, second_half));
        p += STEP_BYTES;
    }
    __m128i sums = _mm_sad_epu8(counts, _mm_setzero_si128());  // one for each eight lanes
    int low_sum = _mm_cvtsi128_si32(sums);
    int high_sum = _mm_extract_epi16(sums, 4);
    return size_t(low_sum + high_sum);
}
#endif

inline size_t count_lines(const char* p, const char* end) {
    size_t lines = 0;
#if defined(HAS_SSE2)
    for (; end - p >= CHUNK_BYTES; p += CHUNK_BYTES) lines += count_lines_in_chunk(p);
#endif
    for (; p < end; p++) lines += *p == '\n';
    return lines;
}

}  // namespace xml
