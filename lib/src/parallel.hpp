// The one place that knows how loops run in parallel.
#pragma once

#include <tbb/blocked_range.h>
#include <tbb/enumerable_thread_specific.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_invoke.h>
#include <tbb/parallel_sort.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "critical_path.hpp"
#include "geospanner/execution.hpp"

namespace geospanner::detail {

/// Runs `work` with the threads that `execution` allows. The loops below belong inside it.
template <class Work>
auto with_threads(const Execution& execution, Work&& work) {
  // This is the number of cores, unless the calling program has set another limit.
  const auto cores = static_cast<unsigned>(
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
  const unsigned threads = execution.threads == 0 ? cores : std::min(execution.threads, cores);
  tbb::task_arena arena(static_cast<int>(threads));
  return arena.execute(std::forward<Work>(work));
}

inline std::size_t thread_count() {
  return static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
}

/// Calls body(begin, end) on pieces of [0, count), none longer than `grain`.
template <class Body>
void parallel_ranges(std::size_t count, std::size_t grain, const Body& body) {
  CriticalPath::Loop loop;
  tbb::parallel_for(
      tbb::blocked_range<std::size_t>(0, count, grain),
      [&](const tbb::blocked_range<std::size_t>& range) {
        loop.run([&] { body(range.begin(), range.end()); });
      },
      tbb::simple_partitioner());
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

template <class First, class Second>
void parallel_both(const First& first, const Second& second) {
  CriticalPath::Loop loop;
  tbb::parallel_invoke([&] { loop.run(first); }, [&] { loop.run(second); });
}

/// One after the other, unless the work is `large` enough to be worth a task.
template <class First, class Second>
void parallel_both_if(bool large, const First& first, const Second& second) {
  if (large) return parallel_both(first, second);
  first();
  second();
}

/// Not stable: give it a total order, so that the result does not depend on the threads.
template <class Range, class Less = std::less<>>
void parallel_sort(Range& range, Less less = {}) {
  tbb::parallel_sort(range.begin(), range.end(), less);
}

/// One T for each thread, made on first use by local(). Iterating visits them all.
template <class T>
using PerThread = tbb::enumerable_thread_specific<T>;

}  // namespace geospanner::detail
