// Operations on words that compilers spell differently. The counts of zeros are undefined for zero.
#pragma once

#include <cstdint>
#include <cstring>

#if defined(__SSE2__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define HAS_SSE2
#include <emmintrin.h>
#endif

#if defined(_MSC_VER)
#include <intrin.h>
#define ALWAYS_INLINE __forceinline
inline int leading_zeros(uint32_t x) {
    unsigned long at;
    _BitScanReverse(&at, x);
    return 31 - int(at);
}
inline int trailing_zeros(uint32_t x) {
    unsigned long at;
    _BitScanForward(&at, x);
    return int(at);
}
inline uint64_t big_endian(uint64_t x) { return _byteswap_uint64(x); }
#else
#define ALWAYS_INLINE inline __attribute__((always_inline))
inline int leading_zeros(uint32_t x) { return __builtin_clz(x); }
inline int trailing_zeros(uint32_t x) { return __builtin_ctz(x); }
inline uint64_t big_endian(uint64_t x) { return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? x : __builtin_bswap64(x); }
#endif

inline int ceil_log2(uint32_t x) { return x <= 1 ? 0 : 32 - leading_zeros(x - 1); }

inline uint64_t load_big_endian(const uint8_t* p) {
    uint64_t word;
    std::memcpy(&word, p, 8);
    return big_endian(word);
}
