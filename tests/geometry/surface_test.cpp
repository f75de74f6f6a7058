// The neighbour graphs, and distances along a sampled surface.
#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <stdexcept>

#include "geospanner/base_graphs.hpp"
#include "geospanner/distance_field.hpp"
#include "geospanner/spanner.hpp"
#include "support/cases.hpp"
#include "support/plain.hpp"
#include "support/plain_regions.hpp"

namespace geospanner::test {
namespace {

using NearestNeighbours = OverCases;
GEOSPANNER_RUN_OVER(NearestNeighbours, all_cases());

TEST_P(NearestNeighbours, AreThoseOfASortedList) {
  for (const std::size_t count : {0, 1, 2, 9, 200}) {
    const PointSet points = GetParam().make(count, count);
    for (const std::size_t neighbours : {1, 5, 16}) {
      EXPECT_TRUE(same_edges(knn_graph(points, neighbours), plain_knn_graph(points, neighbours)))
          << count << " points, " << neighbours << " neighbours";
    }
  }
}

using EmptyRegions = OverCases;
GEOSPANNER_RUN_OVER(EmptyRegions, main_cases() + (std::vector<Case>{{"lattice", 1}}));

TEST_P(EmptyRegions, AreThoseThatWholeNumbersFind) {
  for (const std::size_t count : {0, 1, 2, 3, 120}) {
    const PointSet points = GetParam().make(count, count);
    EXPECT_TRUE(same_edges(gabriel_graph(points), plain_empty_region_graph(points, Base::gabriel)));
    EXPECT_TRUE(same_edges(relative_neighbourhood_graph(points),
                           plain_empty_region_graph(points, Base::rng)));
  }
}

TEST_P(EmptyRegions, PassTheirChecks) {
  const PointSet points = GetParam().make(100, 12);
  for (const Base base : {Base::knn, Base::gabriel, Base::rng}) {
    EXPECT_TRUE(
        build_spanner(points, {.stretch = 1.5, .base = base, .verify = true}).assessment.passed())
        << to_string(base);
  }
}

TEST(NeighbourGraphs, TakeTheBallClosedAndTheLuneOpen) {
  EXPECT_EQ(gabriel_graph({{0, 0}, {1, 0}, {0, 1}, {1, 1}}).size(), 4U);
  EXPECT_EQ(relative_neighbourhood_graph({{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}).size(), 3U);
  // The third point is outside the ball by less than a length can show.
  EXPECT_EQ(gabriel_graph({{0, 0}, {1e9, 1}, {1e9, -1e-100}}).size(), 3U);
}

TEST(NeighbourGraphs, JoinTheCentreOfACircleToAllOfIt) {
  std::vector<double> coordinates{0, 0};
  const PointSet circle = cloud("circle", 150);
  coordinates.insert(coordinates.end(), circle.coordinates().begin(), circle.coordinates().end());
  const PointSet points(2, coordinates);
  EXPECT_EQ(gabriel_graph(points).size(), 300U);
}

TEST(NeighbourGraphs, CountTheEdgesThatOnlyTheTreeAdds) {
  const PointSet points{{0}, {1}, {10}, {11}, {30}, {31}};
  const SpannerOptions options{.base = Base::knn, .neighbours = 1};
  EXPECT_EQ(build_spanner(points, options).tree_edges, 2U);
  EXPECT_EQ(build_spanner(points, {.base = Base::knn, .max_length = 9, .neighbours = 1}).tree_edges,
            1U);
  EXPECT_THROW(knn_graph(points, 0), std::invalid_argument);
  EXPECT_THROW(gabriel_graph(cloud("uniform", 5, 4)), std::invalid_argument);
  EXPECT_THROW(relative_neighbourhood_graph(with_metric(points, Metric::manhattan)),
               std::invalid_argument);
}

/// The field of a thinned graph is within its stretch of the whole graph's, which is close to the
/// true distance from point 0.
void expect_distances_along(const PointSet& surface, const std::vector<double>& truth,
                            SpannerOptions options) {
  const Vertex source[] = {0};
  options.stretch = 1.1;
  const EdgeList thin = build_spanner(surface, options).edges;
  options.prune = false;
  const EdgeList dense = build_spanner(surface, options).edges;
  EXPECT_LT(thin.size(), 0.6 * dense.size());
  const std::vector<double> found = distance_field({surface.size(), thin}, source).distance;
  const std::vector<double> best = distance_field({surface.size(), dense}, source).distance;
  double sum = 0;
  for (Vertex v = 1; v < surface.size(); ++v) {
    ASSERT_GE(found[v], best[v] * (1 - 1e-12));
    ASSERT_LE(found[v], best[v] * 1.1 * (1 + 1e-9));
    ASSERT_GE(found[v], 0.98 * truth[v]);
    sum += found[v] / truth[v];
  }
  EXPECT_LT(sum / static_cast<double>(surface.size() - 1), 1.05);
}

TEST(AlongASurface, ASphereHasItsArcs) {
  const PointSet sphere = cloud("sphere", 2000, 3);
  std::vector<double> arcs(sphere.size());
  for (Vertex v = 0; v < sphere.size(); ++v) {
    arcs[v] = 2 * std::asin(std::min(1.0, sphere.distance(0, v) / 2));
  }
  expect_distances_along(sphere, arcs, {.max_length = 0.25});
  expect_distances_along(sphere, arcs, {.base = Base::knn, .neighbours = 24});
}

TEST(AlongASurface, ARolledSheetIsFlat) {
  // The involute of the unit circle has the length angle^2 / 2, and 2 pi between its turns.
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> along(10, 110);
  std::uniform_real_distribution<double> across(0, 20);
  std::vector<double> rolled;
  std::vector<double> flat;
  for (int i = 0; i < 2000; ++i) {
    const double length = along(random);
    const double height = across(random);
    const double angle = std::sqrt(2 * length);
    rolled.insert(rolled.end(), {std::cos(angle) + angle * std::sin(angle),
                                 std::sin(angle) - angle * std::cos(angle), height});
    flat.insert(flat.end(), {length, height});
  }
  const PointSet sheet(2, flat);
  std::vector<double> straight(sheet.size());
  for (Vertex v = 0; v < sheet.size(); ++v) straight[v] = sheet.distance(0, v);
  expect_distances_along({3, rolled}, straight, {.max_length = 3});
  expect_distances_along({3, rolled}, straight, {.base = Base::knn, .neighbours = 24});
}

}  // namespace
}  // namespace geospanner::test
