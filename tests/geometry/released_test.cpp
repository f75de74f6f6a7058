// Code written against the released headers of geometry/ must compile and give the same results.
// Add to this file with each release, and change nothing in it. Structs are filled by position and
// read by name, so a new field passes only at the end.
#include "support/released.hpp"

#include <gtest/gtest.h>

#include <array>
#include <boost/geometry/geometries/point.hpp>
#include <cstdint>
#include <numbers>
#include <span>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include "geospanner/adapters/boost_geometry.hpp"
#include "geospanner/adapters/boost_graph.hpp"
#include "geospanner/adapters/cgal.hpp"
#include "geospanner/adapters/point_range.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/point_set.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"

struct Kiosk {
  double east;
  double north;
};

template <>
struct geospanner::PointTraits<Kiosk> {
  static constexpr Metric metric = Metric::manhattan;
  static std::array<double, 2> coordinates(const Kiosk& kiosk) { return {kiosk.east, kiosk.north}; }
};

namespace geospanner::test::released {
namespace {

using Edges = std::span<const Edge>;
using Points = const PointSet&;
using std::size_t;

static_assert(earth_radius == 6'371'008.8 && max_coordinate == 1e150 && min_coordinate == 1e-130);
static_assert(max_cones == 100'000 && max_yao_dimension == 5);
static_assert(count_from_zero(Metric::euclidean, Metric::manhattan, Metric::chebyshev,
                              Metric::sphere));
static_assert(count_from_zero(Base::complete, Base::delaunay, Base::theta, Base::yao));
static_assert(count_from_zero(Shape::uniform, Shape::clustered, Shape::grid, Shape::circle,
                              Shape::sphere));

static_assert(has_signature<std::string_view(Metric)>(to_string));
static_assert(has_signature<std::string_view(Base)>(to_string));
static_assert(has_signature<PointSet(Shape, size_t, size_t, std::uint64_t)>(generate_points));
static_assert(has_signature<EdgeList(Points, const Execution&)>(geospanner::complete_graph));
static_assert(has_signature<EdgeList(Points, const Execution&)>(delaunay_graph));
static_assert(has_signature<EdgeList(Points, size_t, const Execution&)>(theta_graph));
static_assert(has_signature<EdgeList(Points, size_t, const Execution&)>(yao_graph));
static_assert(has_signature<EdgeList(Points, const Execution&)>(minimum_spanning_tree));
static_assert(has_signature<EdgeList(Points, double, const Execution&)>(greedy_spanner));
static_assert(has_signature<EdgeList(Points, Edges, double, const Execution&)>(prune_greedily));
static_assert(
    has_signature<std::optional<double>(Points, const SpannerOptions&)>(guaranteed_stretch));
static_assert(has_signature<SpannerOptions(Points, SpannerOptions, double)>(with_guarantee));
static_assert(has_signature<Spanner(Points, const SpannerOptions&)>(build_spanner));
static_assert(has_signature<Stretch(Points, Edges, const Execution&)>(measure_stretch));
static_assert(
    has_signature<Stretch(Points, Edges, const Execution&)>(measure_stretch_exhaustively));
static_assert(has_signature<Assessment(Points, Edges, const VerifyOptions&)>(verify));
static_assert(has_signature<BoostGraph(size_t, Edges)>(to_boost_graph));
static_assert(has_member<size_t() const, PointSet>(&PointSet::size));
static_assert(has_member<size_t() const, PointSet>(&PointSet::dimension));
static_assert(has_member<Metric() const, PointSet>(&PointSet::metric));
static_assert(has_member<std::span<const double>() const, PointSet>(&PointSet::coordinates));
static_assert(has_member<std::span<const double>(size_t) const, PointSet>(&PointSet::operator[]));
static_assert(has_member<double(Vertex, Vertex) const, PointSet>(&PointSet::distance));

PointSet rectangle() {
  return {{0, 0}, {3, 0}, {3, 4}, {0, 4}};
}

EdgeList sides() {
  return {{0, 1, 3}, {2, 3, 3}, {0, 3, 4}, {1, 2, 4}};
}

/// Tells one list of edges from another, and one order from another.
std::uint64_t digest(const EdgeList& edges) {
  std::uint64_t sum = 0;
  for (const Edge& edge : edges) sum = ((sum * 1009 + edge.u) * 1009 + edge.v) % 1'000'000'007;
  return sum;
}

TEST(ReleasedGeometryLibrary, KeepsTheOrderOfFields) {
  const SpannerOptions options{1.5, Base::yao, 9, false, true, {7}};
  EXPECT_TRUE(options.stretch == 1.5 && options.base == Base::yao && options.cones == 9 &&
              !options.prune && options.verify && options.execution.threads == 7);
  const VerifyOptions promise{1.5, Origin::greedy, true, {7}};
  EXPECT_TRUE(promise.stretch == 1.5 && promise.origin == Origin::greedy && promise.exhaustive &&
              promise.execution.threads == 7);
  const Spanner spanner{sides(), 6, 9, 1.5, {8}, {{0, 1, 3}}, {1, 2, 3, 4}};
  EXPECT_TRUE(spanner.edges == sides() && spanner.base_edges == 6 && spanner.cones == 9 &&
              spanner.guaranteed_stretch == 1.5 && spanner.assessment.edges == 8 &&
              spanner.mst.size() == 1);
  const Spanner::Seconds& seconds = spanner.seconds;
  EXPECT_TRUE(seconds.base == 1 && seconds.greedy == 2 && seconds.mst == 3 && seconds.verify == 4);
}

TEST(ReleasedGeometryLibrary, KeepsItsDefaults) {
  const SpannerOptions options;
  EXPECT_TRUE(options.stretch == 2 && options.base == Base::complete && options.cones == 0 &&
              options.prune && !options.verify);
  const VerifyOptions promise;
  EXPECT_TRUE(!promise.stretch && promise.origin == Origin::other && !promise.exhaustive);
  const PointSet none;
  EXPECT_TRUE(none.size() == 0 && none.dimension() == 2 && none.metric() == Metric::euclidean);
  EXPECT_EQ(build_spanner(rectangle(), {.base = Base::theta}).cones, 12U);
  EXPECT_EQ(generate_points(Shape::uniform, 5)[4][1],
            generate_points(Shape::uniform, 5, 2, 1)[4][1]);
}

TEST(ReleasedGeometryLibrary, MeasuresTheSameLengths) {
  EXPECT_EQ(PointSet(3, {0, 0, 0, 1, 2, 2}).distance(0, 1), 3);
  EXPECT_EQ(PointSet(2, {0, 0, 3, 4}, Metric::manhattan).distance(0, 1), 7);
  EXPECT_EQ(PointSet({{0, 0}, {3, 4}}, Metric::chebyshev).distance(0, 1), 4);
  EXPECT_DOUBLE_EQ(PointSet({{0, 0}, {0, 90}}, Metric::sphere).distance(0, 1),
                   earth_radius * std::numbers::pi / 2);
  EXPECT_EQ(rectangle().coordinates().size(), 8U);
  EXPECT_EQ(to_string(Metric::chebyshev), "chebyshev");
  EXPECT_EQ(to_string(Base::delaunay), "delaunay");
}

// The digests are those that the released library gives.
TEST(ReleasedGeometryLibrary, BuildsTheSameNetworks) {
  const PointSet points = generate_points(Shape::uniform, 200, 2, 3);
  EXPECT_EQ(digest(greedy_spanner(points, 1.5)), 865909055U);
  EXPECT_EQ(digest(minimum_spanning_tree(points)), 146285878U);
  EXPECT_EQ(digest(complete_graph(points)), 892917763U);
  EXPECT_EQ(digest(delaunay_graph(points)), 24575787U);
  EXPECT_EQ(digest(theta_graph(points, 9)), 623541642U);
  EXPECT_EQ(digest(yao_graph(points, 9)), 166531347U);
  EXPECT_EQ(digest(prune_greedily(points, delaunay_graph(points), 1.1)), 678521186U);
  EXPECT_EQ(digest(greedy_spanner(generate_points(Shape::clustered, 200, 3), 2)), 184789304U);
  EXPECT_EQ(digest(greedy_spanner(generate_points(Shape::sphere, 200, 4), 2)), 782811139U);
  EXPECT_EQ(digest(greedy_spanner(generate_points(Shape::grid, 200), 1.2)), 521046187U);
  EXPECT_EQ(greedy_spanner(generate_points(Shape::circle, 200), 2).size(), 200U);
}

TEST(ReleasedGeometryLibrary, RunsThePipelineAndItsChecks) {
  const Spanner spanner = build_spanner(rectangle());
  EXPECT_EQ(spanner.edges, sides());
  EXPECT_TRUE(spanner.base_edges == 6 && spanner.guaranteed_stretch == 2.0 &&
              spanner.mst.size() == 3);
  EXPECT_TRUE(spanner.assessment.passed() && spanner.assessment.mst_weight == 10);
  const SpannerOptions chosen = with_guarantee(rectangle(), {.base = Base::delaunay}, 3);
  EXPECT_NEAR(guaranteed_stretch(rectangle(), chosen).value_or(0), 3, 1e-6);
  EXPECT_DOUBLE_EQ(measure_stretch(rectangle(), sides()).value, 1.4);
  EXPECT_EQ(measure_stretch_exhaustively(rectangle(), sides()).worst_pair, (Edge{0, 2, 5}));
  EXPECT_TRUE(verify(rectangle(), sides()).passed());
  EXPECT_FALSE(verify(rectangle(), sides(), {1.3}).passed());
  EXPECT_THROW(PointSet(1, std::vector{1e200}), std::invalid_argument);
  EXPECT_THROW(theta_graph(rectangle(), 2), std::invalid_argument);
}

TEST(ReleasedGeometryLibrary, AdaptsTheSameTypes) {
  const std::vector<Kiosk> kiosks = {{0, 0}, {3, 4}};
  static_assert(PointRange<std::vector<Kiosk>> && !PointRange<std::vector<int>>);
  EXPECT_EQ(greedy_spanner(kiosks, 2), (EdgeList{{0, 1, 7}}));
  EXPECT_EQ(to_point_set(kiosks, Metric::euclidean).distance(0, 1), 5);

  using Plane = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
  static_assert(BoostPoint<Plane>);
  const std::vector<Plane> plane = {{0, 0}, {3, 4}};
  EXPECT_EQ(to_multi_linestring(plane, greedy_spanner(plane, 2, {1}))[0][1].get<1>(), 4);

  using Kernel = CGAL::Simple_cartesian<double>;
  EXPECT_EQ(to_point_set(std::vector<Kernel::Point_2>{{1, 2}})[0][1], 2);
  EXPECT_EQ(to_point_set(std::vector<Kernel::Point_3>{{1, 2, 3}})[0][2], 3);

  const BoostGraph graph = to_boost_graph(4, sides());
  EXPECT_EQ(get(boost::edge_weight, graph, boost::edge(1, 2, graph).first), 4);
}

}  // namespace
}  // namespace geospanner::test::released
