// The forms of the functions that take options.
#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "geospanner/adapters/point_range.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/routed_spanner.hpp"

struct Buoy {
  std::array<double, 2> at;
};

template <>
struct geospanner::PointTraits<Buoy> {
  static constexpr Metric metric = Metric::euclidean;
  static std::array<double, 2> coordinates(const Buoy& buoy) { return buoy.at; }
};

namespace geospanner::test {
namespace {

RoutedPoints round_an_islet(const PointSet& points) {
  return {points, {.avoid = {{{{0.4, 0.4}, {0.41, 0.4}, {0.41, 0.7}}}}}};
}

TEST(Options, EmptyBracesAreTheDefaults) {
  const PointSet points = generate_points(Shape::uniform, 60);
  const EdgeList base = delaunay_graph(points);
  const RoutedPoints routed = round_an_islet(points);
  std::vector<Buoy> buoys;
  buoys.reserve(points.size());
  for (Vertex v = 0; v < points.size(); ++v) buoys.push_back({{points[v][0], points[v][1]}});
  EXPECT_EQ(greedy_spanner(points, {}), greedy_spanner(points, 2));
  EXPECT_EQ(prune_greedily(points, base, {}), prune_greedily(points, base, 2));
  EXPECT_EQ(greedy_spanner(routed, {}), greedy_spanner(routed, 2));
  EXPECT_EQ(greedy_spanner(buoys, {}), greedy_spanner(points, 2));
  EXPECT_EQ(greedy_spanner(buoys, {.stretch = 1.2}), greedy_spanner(points, 1.2));
}

TEST(Options, OfMeasureStretchAreThoseOfVerify) {
  const auto expect_alike = [](const auto& points) {
    const EdgeList near = greedy_spanner(points, {.stretch = 1.5, .max_length = 0.2});
    const EdgeList keep(near.begin(), near.begin() + 9);
    const EdgeList added(near.begin() + 9, near.end());
    const double expected = verify(points, near, {.max_length = 0.2}).stretch.value().value;
    EXPECT_LE(expected, 1.5);
    for (const bool exhaustive : {false, true}) {
      const auto stretch = [&](double max_length, const EdgeList& kept) {
        return measure_stretch(points, added,
                               {.max_length = max_length, .keep = kept, .exhaustive = exhaustive})
            .value;
      };
      EXPECT_NEAR(stretch(0.2, keep), expected, 1e-9);
      EXPECT_GT(stretch(0.2, {}), 1.5);
      EXPECT_GT(stretch(2, keep), 1.5);
    }
  };
  const PointSet points = generate_points(Shape::uniform, 60);
  expect_alike(points);
  expect_alike(round_an_islet(points));
}

}  // namespace
}  // namespace geospanner::test
