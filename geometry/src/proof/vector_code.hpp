// Vector instructions, chosen when the program starts.
#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "geospanner/point_set.hpp"

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define GEOSPANNER_NO_CLONES
#endif
#endif

/// Compiles a function once for each width of x86 vectors. Every ARM64 has NEON, and needs no
/// choice. The clones do the same arithmetic, so they give the same results. ThreadSanitizer is not
/// yet running when the choice is made, and would crash on it.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && \
    !defined(GEOSPANNER_NO_CLONES)
#define GEOSPANNER_VECTOR_CODE __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define GEOSPANNER_VECTOR_CODE
#endif

namespace geospanner::detail {

// The clones pass vectors in different ways, so these go by reference.

inline constexpr std::size_t float_lanes = 8;
using Floats = float __attribute__((vector_size(32)));
/// What a comparison of Floats gives: -1 where it holds.
using Truths = std::int32_t __attribute__((vector_size(32)));

/// Eight floats at any place in an array.
struct [[gnu::packed, gnu::may_alias]] Unaligned {
  Floats lanes;
};

[[gnu::always_inline]] inline const Unaligned& floats_at(const float* first) {
  return *reinterpret_cast<const Unaligned*>(first);
}

[[gnu::always_inline]] inline Unaligned& floats_at(float* first) {
  return *reinterpret_cast<Unaligned*>(first);
}

[[gnu::always_inline]] inline void take_root(Floats& values) {
#ifdef __SSE2__
  const __m128 low = _mm_sqrt_ps(__builtin_shufflevector(values, values, 0, 1, 2, 3));
  const __m128 high = _mm_sqrt_ps(__builtin_shufflevector(values, values, 4, 5, 6, 7));
  values = __builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7);
#else
  for (std::size_t i = 0; i < float_lanes; ++i) values[i] = __builtin_sqrtf(values[i]);
#endif
}

[[gnu::always_inline]] inline void widen(Floats& wide, const std::uint16_t* first) {
  const Truths whole{first[0], first[1], first[2], first[3],
                     first[4], first[5], first[6], first[7]};
  wide = __builtin_convertvector(whole, Floats);
}

/// A bit for each lane.
[[gnu::always_inline]] inline std::uint32_t bits_of(const Truths& truths) {
#ifdef __SSE2__
  const auto low = reinterpret_cast<__m128>(__builtin_shufflevector(truths, truths, 0, 1, 2, 3));
  const auto high = reinterpret_cast<__m128>(__builtin_shufflevector(truths, truths, 4, 5, 6, 7));
  return static_cast<std::uint32_t>(_mm_movemask_ps(low) | _mm_movemask_ps(high) << 4);
#else
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < float_lanes; ++i) bits |= truths[i] & 1U << i;
  return bits;
#endif
}

/// Takes in one more component of a vector. The Euclidean sum is the square of the norm.
template <Metric norm>
[[gnu::always_inline]] inline void add_to_norm(Floats& sum, const Floats& step) {
  if constexpr (norm == Metric::euclidean) {
    sum += step * step;
  } else {
    const Floats size = step < 0 ? -step : step;
    sum = norm == Metric::manhattan ? sum + size : (sum > size ? sum : size);
  }
}

}  // namespace geospanner::detail
