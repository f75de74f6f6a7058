#include "critical_path.hpp"

#include <gtest/gtest.h>

#include "parallel.hpp"

namespace geospanner::detail {
namespace {

double pretended_time = 0;

TEST(CriticalPath, AddsUpTheSerialWorkAndTheLongestPieces) {
  const CriticalPath::Times times = with_threads({1}, [] {
    CriticalPath path([] { return pretended_time; });
    pretended_time += 1;
    parallel_each(4, 1, [](std::size_t i) { pretended_time += 10 * static_cast<double>(i + 1); });
    parallel_each(1, 1, [](std::size_t) { pretended_time += 2; });
    parallel_both([] { pretended_time += 150; },
                  [] {
                    pretended_time += 100;
                    parallel_each(3, 1, [](std::size_t) { pretended_time += 100; });
                  });
    return path.times();
  });
  EXPECT_EQ(times.work, 653);
  EXPECT_EQ(times.serial, 3);
  EXPECT_EQ(times.chain, 243);
  EXPECT_EQ(times.speed_up(1), 1);
  EXPECT_EQ(times.speed_up(41), 653.0 / 253);
}

}  // namespace
}  // namespace geospanner::detail
