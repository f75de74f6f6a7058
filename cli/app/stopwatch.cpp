#include "app/stopwatch.hpp"

#include <chrono>
#include <utility>

namespace geospanner::cli {

double Stopwatch::now() {
  // From the first call, so that a double keeps the nanoseconds.
  static const auto origin = std::chrono::steady_clock::now();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - origin).count();
}

double Stopwatch::lap() {
  const double before = std::exchange(start_, now());
  return start_ - before;
}

}  // namespace geospanner::cli
