// Loops that run in parallel. Only parallel.cpp knows how.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "callback.hpp"
#include "geospanner/execution.hpp"

namespace geospanner::detail {

void run_with_threads(const Execution& execution, Callback<> work);

/// Returns work(), run with the threads that `execution` allows. The loops below belong inside it.
template <class Work>
auto with_threads(const Execution& execution, const Work& work) {
  if constexpr (std::is_void_v<decltype(work())>) {
    run_with_threads(execution, work);
  } else {
    std::optional<decltype(work())> result;
    run_with_threads(execution, [&] { result.emplace(work()); });
    return *std::move(result);
  }
}

std::size_t thread_count();

/// Calls body(begin, end) on pieces of [0, count), none longer than `grain`.
void parallel_ranges(std::size_t count, std::size_t grain, Callback<std::size_t, std::size_t> body);

void parallel_both(Callback<> first, Callback<> second);

/// One after the other, unless the work is `large` enough to be worth a task.
inline void parallel_both_if(bool large, Callback<> first, Callback<> second) {
  if (large) return parallel_both(first, second);
  first();
  second();
}

/// Calls body(i) for every i in [0, count).
template <class Body>
void parallel_each(std::size_t count, std::size_t grain, const Body& body) {
  parallel_ranges(count, grain, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) body(i);
  });
}

/// Lays `count` items out one after the other, item i taking size(i) places. Calls allocate(all
/// places), and then fill(i, first place of i) for every item.
template <class Size, class Allocate, class Fill>
void parallel_lay_out(std::size_t count, const Size& size, const Allocate& allocate,
                      const Fill& fill) {
  constexpr std::size_t grain = 1 << 12;
  const std::size_t pieces = (count + grain - 1) / grain;
  const auto end_of = [&](std::size_t piece) { return std::min(count, (piece + 1) * grain); };
  std::vector<std::size_t> starts(pieces + 1);
  parallel_each(pieces, 1, [&](std::size_t piece) {
    std::size_t sum = 0;
    for (std::size_t i = piece * grain; i < end_of(piece); ++i) sum += size(i);
    starts[piece + 1] = sum;
  });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  allocate(starts.back());
  parallel_each(pieces, 1, [&](std::size_t piece) {
    for (std::size_t i = piece * grain, place = starts[piece]; i < end_of(piece); ++i) {
      fill(i, std::exchange(place, place + size(i)));
    }
  });
}

}  // namespace geospanner::detail
