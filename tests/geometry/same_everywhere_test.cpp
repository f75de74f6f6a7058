// Edge lists are the same to the last bit with every compiler, C library and processor. The other
// tests show that they are right; these are their digests on x86-64, for other systems to match.

#include <gtest/gtest.h>

#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "geospanner/additive_spanner.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/baswana_sen.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/greedy_graph_spanner.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"
#include "hash.hpp"

namespace geospanner::test {
namespace {

std::uint64_t digest_of(std::span<const Edge> edges) {
  std::uint64_t digest = 0;
  for (const auto& [u, v, length] : edges) {
    digest = detail::scramble(digest ^ (std::uint64_t{u} << 32 | v));
    digest = detail::scramble(digest ^ std::bit_cast<std::uint64_t>(length));
  }
  return digest;
}

/// The unit square becomes a rectangle of degrees around (0, 0).
PointSet in_degrees(const PointSet& points, double width, double height) {
  std::vector<double> degrees;
  for (std::size_t i = 0; i < points.size(); ++i) {
    degrees.insert(degrees.end(), {(points[i][0] - 0.5) * width, (points[i][1] - 0.5) * height});
  }
  return {2, std::move(degrees), Metric::sphere};
}

TEST(SameEverywhere, SpannersUnderEveryNorm) {
  const auto digest = [](Shape shape, std::size_t dimension, Metric metric) {
    const PointSet made = generate_points(shape, 3000 / dimension, dimension);
    const PointSet points(dimension, {made.coordinates().begin(), made.coordinates().end()},
                          metric);
    return digest_of(greedy_spanner(points, 1.5));
  };
  EXPECT_EQ(digest(Shape::clustered, 2, Metric::euclidean), 0xf18f751b16fcc502U);
  EXPECT_EQ(digest(Shape::circle, 2, Metric::euclidean), 0x51fc0213be9dea0eU);
  EXPECT_EQ(digest(Shape::grid, 3, Metric::euclidean), 0x69bdd1b5f73bf2fdU);
  EXPECT_EQ(digest(Shape::sphere, 3, Metric::euclidean), 0x339e24aed0b22515U);
  EXPECT_EQ(digest(Shape::uniform, 6, Metric::euclidean), 0x70227019fe409956U);
  EXPECT_EQ(digest(Shape::clustered, 2, Metric::manhattan), 0x08778393f96466a7U);
  EXPECT_EQ(digest(Shape::uniform, 3, Metric::chebyshev), 0x6e4353ae9db15518U);
}

TEST(SameEverywhere, NetworksOnTheGlobe) {
  const PointSet world = in_degrees(generate_points(Shape::uniform, 8000), 360, 180);
  EXPECT_EQ(digest_of(greedy_spanner(world, 1.5)), 0xdefb0b6880e3fb17U);
  EXPECT_EQ(digest_of(minimum_spanning_tree(world)), 0x303b84f28e9766b3U);
  EXPECT_EQ(digest_of(delaunay_graph(world)), 0x1dbaecc2697cd743U);
}

TEST(SameEverywhere, BaseGraphs) {
  const PointSet points = generate_points(Shape::clustered, 2000);
  EXPECT_EQ(digest_of(delaunay_graph(points)), 0x0648eef606f9bde2U);
  EXPECT_EQ(digest_of(theta_graph(generate_points(Shape::circle, 1400), 7)), 0x46fc82007a4a1c9eU);
  EXPECT_EQ(digest_of(prune_greedily(points, yao_graph(points, 12), 1.3)), 0xbe68fdc6b0bad437U);
  EXPECT_EQ(digest_of(knn_graph(points, 5)), 0x83a7e324ce509137U);
  EXPECT_EQ(digest_of(gabriel_graph(points)), 0xfa36d89b96665b57U);
}

TEST(SameEverywhere, RoutesOnAMap) {
  const PointSet towns = in_degrees(generate_points(Shape::uniform, 300), 40, 30);
  const Map lakes{.avoid = {{{{-9, -7}, {8, -3}, {-2, 4}}}, {{{0, -9}, {11, 9}, {3, 8}}}}};
  const Map roads{.along = {{{-20, -9}, {1, 1}, {19, 4}}, {{-7, 14}, {1, 1}, {6, -15}}}};
  EXPECT_EQ(digest_of(greedy_spanner(RoutedPoints(towns, lakes), 1.3)), 0xcac729b969b63c8fU);
  EXPECT_EQ(digest_of(greedy_spanner(RoutedPoints(towns, roads), 1.3)), 0x5fa49e21b54db042U);
}

TEST(SameEverywhere, SpannersOfGraphs) {
  Graph graph{500, knn_graph(generate_points(Shape::uniform, 500), 40)};
  EXPECT_EQ(digest_of(greedy_spanner(graph, 3).edges), 0xf8eb99f7ce80655dU);
  EXPECT_EQ(digest_of(baswana_sen_spanner(graph, 5).edges), 0x0508d41b60116a59U);
  for (Edge& edge : graph.edges) edge.length = 1;
  EXPECT_EQ(digest_of(additive_spanner(graph, 4).edges), 0xde602451a025d13fU);
}

}  // namespace
}  // namespace geospanner::test
