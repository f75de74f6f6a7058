// What 0.2.0 added to the headers of geometry/; see released_test.cpp. Change nothing in it.
#include <gtest/gtest.h>

#include <boost/geometry/geometries/linestring.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/geometries/polygon.hpp>
#include <cmath>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <vector>

#include "geospanner/adapters/boost_geometry.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/greedy_share.hpp"
#include "geospanner/line_network.hpp"
#include "geospanner/routed_spanner.hpp"
#include "support/released.hpp"

namespace geospanner::test::released_0_2 {
namespace {

using Edges = std::span<const Edge>;
using Points = const PointSet&;
using Routed = const RoutedPoints&;
using How = const Execution&;
using std::size_t;

static_assert(count_from_zero(Base::complete, Base::delaunay, Base::theta, Base::yao, Base::knn,
                              Base::gabriel, Base::rng));
static_assert(count_from_zero(Role::inner, Role::border, Role::guest));
static_assert(std::is_same_v<Line, std::vector<Position>> && LineNetwork::gap == SIZE_MAX);
static_assert(std::is_base_of_v<std::invalid_argument, NoRoute>);
static_assert(guest_reach(3, 1) > 2 && guest_reach(3, 1) < 2.001);

static_assert(has_signature<EdgeList(Points, size_t, How)>(knn_graph));
static_assert(has_signature<EdgeList(Points, How)>(gabriel_graph));
static_assert(has_signature<EdgeList(Points, How)>(relative_neighbourhood_graph));
static_assert(has_signature<EdgeList(Points, const GreedyOptions&)>(greedy_spanner));
static_assert(has_signature<EdgeList(Points, Edges, const GreedyOptions&)>(prune_greedily));
static_assert(has_signature<DroppedEdges(Points, EdgeList&, How)>(measure_edges));
static_assert(has_signature<Stretch(Points, Edges, double, How)>(measure_stretch_up_to));
static_assert(has_signature<EdgeList(const Share&, double, double, Peers&, How)>(greedy_share));
static_assert(has_signature<Stretch(const Share&, Edges, double, How)>(measure_stretch));
static_assert(has_signature<LineNetwork(Points, std::span<const Line>, double, How)>(join_lines));
static_assert(has_signature<Stretch(const LineNetwork&, How)>(measure_detour));
static_assert(has_signature<Stretch(const LineNetwork&, How)>(measure_detour_exhaustively));
static_assert(has_signature<EdgeList(Routed, double, How)>(greedy_spanner));
static_assert(has_signature<EdgeList(Routed, const GreedyOptions&)>(greedy_spanner));
static_assert(has_signature<EdgeList(Routed, How)>(minimum_spanning_tree));
static_assert(has_signature<DroppedEdges(Routed, EdgeList&, How)>(measure_edges));
static_assert(has_signature<Stretch(Routed, Edges, How)>(measure_stretch));
static_assert(has_signature<Stretch(Routed, Edges, How)>(measure_stretch_exhaustively));
static_assert(has_signature<Assessment(Routed, Edges, const VerifyOptions&)>(verify));
static_assert(has_signature<Spanner(Routed, const SpannerOptions&)>(build_spanner));
static_assert(has_member<EdgeList() const, Spanner>(&Spanner::added));
static_assert(has_member<Points() const, RoutedPoints>(&RoutedPoints::points));
static_assert(has_member<size_t() const, RoutedPoints>(&RoutedPoints::size));
static_assert(has_member<std::span<const Vertex>() const, RoutedPoints>(&RoutedPoints::outside));
static_assert(has_member<size_t() const, RoutedPoints>(&RoutedPoints::components));
static_assert(has_member<std::uint64_t() const, RoutedPoints>(&RoutedPoints::pairs_without_route));
static_assert(has_member<double() const, RoutedPoints>(&RoutedPoints::longest_link));
static_assert(has_member<double(Vertex, Vertex) const, RoutedPoints>(&RoutedPoints::distance));
static_assert(has_member<std::vector<Line>(Edges, How) const, RoutedPoints>(&RoutedPoints::routes));
static_assert(has_member<double(Edges, How) const, RoutedPoints>(&RoutedPoints::distinct_length));

class NoPeers final : public Peers {
  WideEdge earliest(const WideEdge& place) override { return place; }
  std::vector<WideEdge> exchange(const std::vector<WideEdge>& /*pairs*/) override { return {}; }
};

const PointSet box{{0, 0}, {3, 0}, {3, 4}, {0, 4}};
const EdgeList short_sides{{0, 1, 3}, {2, 3, 3}};
const EdgeList all_sides{{0, 1, 3}, {2, 3, 3}, {0, 3, 4}, {1, 2, 4}};

TEST(ReleasedGeometryLibrary02, KeepsTheOrderOfFields) {
  const GreedyOptions greedy{1.5, 9, short_sides, {7}};
  EXPECT_TRUE(greedy.stretch == 1.5 && greedy.max_length == 9 && greedy.keep == short_sides &&
              greedy.execution.threads == 7);
  const SpannerOptions options{2, Base::knn, 0, true, false, {}, 9, short_sides, 5};
  EXPECT_TRUE(options.max_length == 9 && options.keep == short_sides && options.neighbours == 5);
  const VerifyOptions promise{2, Origin::other, false, {}, 9, short_sides};
  EXPECT_TRUE(promise.max_length == 9 && promise.keep == short_sides);
  const Spanner spanner{all_sides, 0, 0, {}, {}, {}, {}, short_sides, 1, 2, 3};
  EXPECT_TRUE(spanner.kept == short_sides && spanner.components == 1 &&
              spanner.connecting_length == 2 && spanner.tree_edges == 3);
  const Line line{{1, 2}};
  const Polygon polygon{line, {line, line}};
  const Map map{{polygon}, {polygon, polygon}, {line}, 4};
  EXPECT_TRUE(line[0].x == 1 && line[0].y == 2 && polygon.outer == line &&
              polygon.holes.size() == 2);
  EXPECT_TRUE(map.avoid.size() == 1 && map.within.size() == 2 && map.along[0] == line &&
              map.snap == 4);
  const LineNetwork network{box, {4, all_sides}, {line}, {6}, short_sides};
  EXPECT_TRUE(network.vertices.size() == 4 && network.graph.edges == all_sides &&
              network.courses[0] == line && network.sources[0] == 6 &&
              network.links == short_sides);
  const DroppedEdges dropped{1, 2};
  const WideEdge wide{1, 2, 3};
  EXPECT_TRUE(dropped.loops == 1 && dropped.repeats == 2);
  EXPECT_TRUE(wide.u == 1 && wide.v == 2 && wide.length == 3);
}

TEST(ReleasedGeometryLibrary02, KeepsItsDefaults) {
  const GreedyOptions greedy;
  EXPECT_TRUE(greedy.stretch == 2 && std::isinf(greedy.max_length) && greedy.keep.empty());
  EXPECT_TRUE(std::isinf(SpannerOptions().max_length) && SpannerOptions().neighbours == 16);
  EXPECT_TRUE(std::isinf(VerifyOptions().max_length) && Map().snap == 0);
}

TEST(ReleasedGeometryLibrary02, TakesTheSameBraces) {
  const RoutedPoints routed(box, {.within = {{{{0, 0}, {3, 0}, {3, 4}, {0, 4}}}}});
  const auto expect_calls = [](const auto& points) {
    EXPECT_EQ(greedy_spanner(points, {1.2}).size(), 6U);
    EXPECT_EQ(greedy_spanner(points, {2, 3}), short_sides);
    EXPECT_EQ(greedy_spanner(points, {.max_length = 3}), short_sides);
    EXPECT_DOUBLE_EQ(measure_stretch(points, all_sides, {}).value, 1.4);
    EXPECT_DOUBLE_EQ(measure_stretch(points, all_sides, {1}).value, 1.4);
    EXPECT_DOUBLE_EQ(measure_stretch(points, all_sides, {1, {}}).value, 1.4);
    EXPECT_DOUBLE_EQ(measure_stretch(points, all_sides, {.threads = 1}).value, 1.4);
  };
  expect_calls(box);
  expect_calls(routed);
}

TEST(ReleasedGeometryLibrary02, BuildsTheSameNetworks) {
  EXPECT_EQ(gabriel_graph(box), all_sides);
  EXPECT_EQ(relative_neighbourhood_graph(box), all_sides);
  EXPECT_EQ(knn_graph(box, 2), all_sides);
  EXPECT_EQ(build_spanner(box, {.keep = short_sides}).added(), (EdgeList{{0, 3, 4}, {1, 2, 4}}));
  EXPECT_EQ(measure_stretch_up_to(box, short_sides, 3).value, 1);

  NoPeers peers;
  const Share share{box, {10, 11, 12, 13}, std::vector(4, Role::inner)};
  EXPECT_EQ(greedy_share(share, 2, 3, peers), short_sides);
  EXPECT_EQ(share.in_the_whole(short_sides[1]), (WideEdge{12, 13, 3}));
}

TEST(ReleasedGeometryLibrary02, FindsTheSameRoutes) {
  using Point = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
  const boost::geometry::model::polygon<Point> wall{{{4, -3}, {4, 9}, {5, 9}, {5, -3}}};
  const boost::geometry::model::linestring<Point> road{{0, 1}, {0, 4}, {9, 4}, {9, 1}};
  const PointSet ends{{0, 0}, {9, 0}};
  const RoutedPoints routed(ends, {.avoid = to_polygons(wall)});
  const EdgeList edges = greedy_spanner(routed, 2);
  EXPECT_EQ(edges, (EdgeList{{0, 1, 11}}));
  EXPECT_EQ(routed.routes(edges)[0], (Line{{0, 0}, {4, -3}, {5, -3}, {9, 0}}));
  EXPECT_EQ(to_multi_linestring<Point>(routed.routes(edges))[0].size(), 4U);
  EXPECT_DOUBLE_EQ(measure_detour(join_lines(ends, to_lines(road))).value, 17.0 / 9);
  EXPECT_EQ(NoRoute(edges[0]).edge, edges[0]);
}

}  // namespace
}  // namespace geospanner::test::released_0_2
