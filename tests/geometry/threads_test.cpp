// More threads than the machine has cores. ../threads/ runs this under ThreadSanitizer.

#include <gtest/gtest.h>
#include <tbb/global_control.h>

#include "geospanner/greedy_spanner.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/spanner_among.hpp"
#include "parallel.hpp"
#include "support/clouds.hpp"
#include "support/graphs.hpp"
#include "support/shrunk.hpp"
#include "with_thresholds.hpp"

namespace geospanner::test {
namespace {

class ManyThreads : public testing::TestWithParam<unsigned> {
 protected:
  /// One thread is compared with the plain rule elsewhere.
  static void expect_what_one_thread_finds(const PointSet& points, double stretch,
                                           const detail::Thresholds& thresholds) {
    const Execution many{GetParam()};
    const EdgeList expected = greedy_spanner(points, stretch, {1});
    EXPECT_TRUE(detail::greedy_spanner(points, stretch, many, thresholds) == expected);
    EXPECT_NEAR(detail::measure_stretch(points, expected, many, thresholds).value,
                measure_stretch(points, expected, {1}).value, 1e-10);
  }

 private:
  tbb::global_control limit_{tbb::global_control::max_allowed_parallelism, 32};
};

INSTANTIATE_TEST_SUITE_P(, ManyThreads, testing::Values(8, 32), testing::PrintToStringParamName());

TEST_P(ManyThreads, AreGrantedOnAnyMachine) {
  EXPECT_EQ(detail::with_threads({GetParam()}, detail::thread_count), GetParam());
}

TEST_P(ManyThreads, AgreeWithOneOnEveryPath) {
  for (const auto& [name, thresholds] : shrunk_thresholds()) {
    SCOPED_TRACE(name);
    expect_what_one_thread_finds(cloud("sphere", 600, 3, GetParam()), 1.3, thresholds);
    expect_what_one_thread_finds(cloud("lattice", 800, 2, GetParam()), 1.5, thresholds);
  }
}

TEST_P(ManyThreads, AgreeWithOneOnLargerClouds) {
  expect_what_one_thread_finds(cloud("clusters", 5000, 2, GetParam()), 2, {.tile_sites = 256});
  const PointSet points = cloud("terrain", 20'000, 3, GetParam());
  EXPECT_TRUE(minimum_spanning_tree(points, {GetParam()}) == minimum_spanning_tree(points, {1}));
}

TEST_P(ManyThreads, AgreeWithOneOnRoutes) {
  const Graph roads = planar_graph(50, 0.8, Lengths::uniform, GetParam());
  std::vector<Vertex> chosen;
  for (Vertex v = 0; v < roads.vertices; v += 4) chosen.push_back(v);
  const EdgeList expected = greedy_spanner_among(roads, chosen, 1.3, {1});
  EXPECT_TRUE(greedy_spanner_among(roads, chosen, 1.3, {GetParam()}) == expected);
  EXPECT_EQ(measure_stretch_among(roads, chosen, expected, {GetParam()}).value,
            measure_stretch_among(roads, chosen, expected, {1}).value);
}

}  // namespace
}  // namespace geospanner::test
