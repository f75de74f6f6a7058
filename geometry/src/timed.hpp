// The clock behind Spanner::seconds.
#pragma once

#include <chrono>

namespace geospanner::detail {

/// Returns work(), and adds the time that it took to `seconds`.
template <class Work>
auto timed(double& seconds, const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  auto result = work();
  seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return result;
}

}  // namespace geospanner::detail
