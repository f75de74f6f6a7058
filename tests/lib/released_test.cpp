// Code written against the released headers of lib/ must compile and give the same results. Add to
// this file with each release, and change nothing in it. Structs are filled by position and read by
// name, so a new field passes only at the end.
#include "support/released.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdint>
#include <numeric>
#include <span>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "geospanner/additive_spanner.hpp"
#include "geospanner/baswana_sen.hpp"
#include "geospanner/baswana_sen_share.hpp"
#include "geospanner/checks.hpp"
#include "geospanner/distance_oracle.hpp"
#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/graph.hpp"
#include "geospanner/greedy_graph_spanner.hpp"
#include "geospanner/kruskal.hpp"
#include "geospanner/verify_graph.hpp"

namespace geospanner::test::released {
namespace {

using Edges = std::span<const Edge>;
using Path = std::vector<Vertex>;
using Pairs = std::vector<std::pair<Vertex, Vertex>>;
using std::size_t;

static_assert(std::is_same_v<Vertex, std::uint32_t> && std::is_same_v<EdgeList, std::vector<Edge>>);
static_assert(max_vertices == 2'147'483'647 && max_result_edges == 500'000'000);
static_assert(stretch_tolerance == 1e-10 && path_budget(2, 1) == 2 * (1 + 1e-10));
static_assert(make_edge(5, 2, 1).u == 2);
static_assert(count_from_zero(CheckStatus::pass, CheckStatus::fail, CheckStatus::not_applicable));
static_assert(count_from_zero(Origin::greedy, Origin::other));
static_assert(count_from_zero(Planarity::known, Planarity::test, Planarity::unknown));
static_assert(std::is_base_of_v<std::runtime_error, Cancelled>);
static_assert(std::is_base_of_v<std::invalid_argument, ForeignEdge>);
static_assert(std::is_same_v<Exchange, std::function<void(std::span<std::byte>)>>);
static_assert(std::is_same_v<DistanceOracle::LowerBound, std::function<double(Vertex, Vertex)>>);

static_assert(has_signature<Edge(Vertex, Vertex, double)>(make_edge));
static_assert(has_signature<double(double, double)>(path_budget));
static_assert(has_signature<bool(const Graph&)>(is_unweighted));
static_assert(has_signature<EdgeList(size_t, Edges, const Execution&)>(minimum_spanning_forest));
static_assert(has_signature<Subgraph(const Graph&, double, const Execution&)>(greedy_spanner));
static_assert(has_signature<Subgraph(const Graph&, unsigned, const Execution&)>(additive_spanner));
static_assert(has_signature<unsigned(double)>(baswana_sen_levels));
static_assert(
    has_signature<Subgraph(const Graph&, double, const BaswanaSenOptions&)>(baswana_sen_spanner));
static_assert(has_signature<EdgeList(GraphShare, double, const Exchange&,
                                     const BaswanaSenOptions&)>(baswana_sen_share));
static_assert(has_signature<std::string_view(CheckStatus)>(to_string));
static_assert(has_signature<Assessment(size_t, Edges, Edges, const BoundsOptions&)>(check_bounds));
static_assert(has_signature<Check(const Stretch&, std::optional<double>)>(check_stretch));
static_assert(has_signature<Check(const Surplus&, unsigned)>(check_surplus));
static_assert(has_signature<Stretch(const Graph&, Edges, const Execution&)>(measure_stretch));
static_assert(
    has_signature<Stretch(const Graph&, Edges, const Execution&)>(measure_stretch_exhaustively));
static_assert(has_signature<Surplus(const Graph&, Edges, const Execution&)>(measure_surplus));
static_assert(has_signature<Assessment(const Graph&, Edges, const VerifyGraphOptions&)>(verify));
static_assert(has_member<bool() const, Assessment>(&Assessment::passed));
static_assert(has_member<const Check&(std::string_view) const, Assessment>(&Assessment::check));
static_assert(has_member<Route(Vertex, Vertex) const, DistanceOracle>(&DistanceOracle::route));
static_assert(has_member<double(Vertex, Vertex) const, DistanceOracle>(&DistanceOracle::distance));
static_assert(
    has_member<std::vector<Route>(std::span<const Pairs::value_type>, const Execution&) const,
               DistanceOracle>(&DistanceOracle::routes));

Graph triangle() {
  return {3, {{2, 0, 2.5}, {0, 1, 1}, {1, 2, 2}}};
}

Graph clique(Vertex size) {
  Graph graph{size, {}};
  for (Vertex u = 0; u < size; ++u) {
    for (Vertex v = u + 1; v < size; ++v) graph.edges.push_back({u, v, 1});
  }
  return graph;
}

/// Tells one subset of a graph's edges from another.
std::pair<size_t, size_t> size_and_sum(const Subgraph& spanner) {
  return {spanner.kept.size(), std::reduce(spanner.kept.begin(), spanner.kept.end())};
}

TEST(ReleasedGraphLibrary, KeepsTheOrderOfTheFieldsOfArguments) {
  const Edge edge{1, 2, 3};
  EXPECT_TRUE(edge.u == 1 && edge.v == 2 && edge.length == 3);
  const Graph graph{3, {edge}};
  EXPECT_TRUE(graph.vertices == 3 && graph.edges[0] == edge);
  const Execution execution{7,
                            [](const Progress& at) { return at.stage == "a" && at.fraction == 1; }};
  EXPECT_TRUE(execution.threads == 7 && execution.progress({"a", 1}));
  const BaswanaSenOptions seeded{5, execution};
  EXPECT_TRUE(seeded.seed == 5 && seeded.execution.threads == 7);
  const GraphShare share{9, 1, 4, {edge}};
  EXPECT_TRUE(share.vertices == 9 && share.first == 1 && share.last == 4 && share.arcs[0] == edge);
  const BoundsOptions bounds{1.5, Origin::other, Planarity::known, false, true, execution};
  EXPECT_TRUE(bounds.stretch == 1.5 && bounds.origin == Origin::other &&
              bounds.planarity == Planarity::known && !bounds.girth && bounds.merge_coincident &&
              bounds.execution.threads == 7);
  const VerifyGraphOptions promise{1.5, 4U, Origin::greedy, false, true, execution};
  EXPECT_TRUE(promise.stretch == 1.5 && promise.surplus == 4U && promise.origin == Origin::greedy &&
              !promise.measure && promise.exhaustive && promise.execution.threads == 7);
}

TEST(ReleasedGraphLibrary, KeepsTheOrderOfTheFieldsOfResults) {
  const Edge edge{1, 2, 3};
  const Subgraph subgraph{{edge}, {8}};
  EXPECT_TRUE(subgraph.edges[0] == edge && subgraph.kept[0] == 8);
  const Route route{2.5, {1, 2}};
  EXPECT_TRUE(route.distance == 2.5 && route.path[1] == 2);
  const Surplus surplus{2, edge};
  EXPECT_TRUE(surplus.value == 2 && surplus.worst_pair == edge);
  const Stretch stretch{2, edge, {1, 2}};
  EXPECT_TRUE(stretch.value == 2 && stretch.worst_pair == edge && stretch.path[1] == 2);
  const Check check{"girth", CheckStatus::fail, 3.0, 4.0, "why", {6}};
  EXPECT_TRUE(check.name == "girth" && check.status == CheckStatus::fail && check.value == 3.0 &&
              check.bound == 4.0 && check.reason == "why" && check.evidence[0] == 6);
  const Assessment all{1, 2, 3, 4, 5, stretch, {check}};
  EXPECT_TRUE(all.edges == 1 && all.weight == 2 && all.mst_weight == 3 && all.lightness == 4 &&
              all.max_degree == 5 && all.stretch.has_value() && all.checks[0].name == "girth");
  EXPECT_FALSE(all.passed());
}

TEST(ReleasedGraphLibrary, KeepsItsDefaults) {
  EXPECT_EQ(Edge(), (Edge{0, 0, 0}));
  EXPECT_TRUE(Graph().vertices == 0 && Progress().fraction == 0);
  EXPECT_TRUE(Execution().threads == 0 && !Execution().progress);
  EXPECT_EQ(BaswanaSenOptions().seed, 1U);
  const GraphShare share;
  EXPECT_TRUE(share.vertices == 0 && share.first == 0 && share.last == 0);
  const BoundsOptions bounds;
  EXPECT_TRUE(!bounds.stretch && bounds.origin == Origin::greedy &&
              bounds.planarity == Planarity::test && bounds.girth && !bounds.merge_coincident);
  const VerifyGraphOptions promise;
  EXPECT_TRUE(!promise.stretch && !promise.surplus && promise.origin == Origin::other &&
              promise.measure && !promise.exhaustive);
  EXPECT_TRUE(std::isinf(Route().distance));
  EXPECT_TRUE(Stretch().value == 1 && Surplus().value == 0 && Assessment().lightness == 1);
  EXPECT_EQ(Check().status, CheckStatus::not_applicable);
}

TEST(ReleasedGraphLibrary, BuildsTheSameSpanners) {
  const EdgeList tree = {{0, 1, 1}, {1, 2, 2}};
  EXPECT_TRUE(tree[0] < tree[1] && tree[1] > tree[0] && tree[0] <= tree[0] && tree[1] >= tree[0]);
  EXPECT_EQ(minimum_spanning_forest(3, triangle().edges), tree);
  EXPECT_EQ(greedy_spanner(triangle(), 1.2).edges, tree);
  EXPECT_EQ(greedy_spanner(triangle(), 1.1).kept, (std::vector<size_t>{1, 2, 0}));
  EXPECT_TRUE(is_unweighted(clique(3)) && !is_unweighted(triangle()));
  using Digest = std::pair<size_t, size_t>;
  EXPECT_EQ(size_and_sum(additive_spanner(clique(40), 2)), Digest(39, 741));
  EXPECT_EQ(baswana_sen_levels(6), 3U);
  EXPECT_EQ(size_and_sum(baswana_sen_spanner(clique(40), 3)), Digest(114, 39128));
  EXPECT_EQ(size_and_sum(baswana_sen_spanner(clique(40), 5, {7})), Digest(245, 92581));

  const GraphShare whole{3, 0, 3, {{0, 1, 1}, {1, 0, 1}, {1, 2, 2}, {2, 1, 2}}};
  int exchanges = 0;
  EXPECT_EQ(baswana_sen_share(whole, 5, [&](std::span<std::byte>) { ++exchanges; }), tree);
  EXPECT_EQ(exchanges, 2);
}

TEST(ReleasedGraphLibrary, MeasuresAndChecksTheSame) {
  const EdgeList tree = {{0, 1, 1}, {1, 2, 2}};
  const Stretch stretch = measure_stretch(triangle(), tree);
  EXPECT_DOUBLE_EQ(stretch.value, 1.2);
  EXPECT_EQ(stretch.worst_pair, (Edge{0, 2, 2.5}));
  EXPECT_EQ(stretch.path, (Path{0, 1, 2}));
  EXPECT_DOUBLE_EQ(measure_stretch_exhaustively(triangle(), tree).value, 1.2);
  EXPECT_EQ(to_string(check_stretch(stretch, 1.2).status), "pass");
  EXPECT_EQ(to_string(check_stretch(stretch, 1.1).status), "fail");
  EXPECT_EQ(to_string(check_stretch(stretch, std::nullopt).status), "not_applicable");
  const Surplus surplus = measure_surplus(clique(3), tree);
  EXPECT_EQ(surplus.value, 1);
  EXPECT_EQ(check_surplus(surplus, 0).status, CheckStatus::fail);

  std::string names;
  for (const Check& check : verify(triangle(), tree).checks) names += check.name + ' ';
  EXPECT_EQ(names,
            "stretch mst_containment planar_size planar_weight general_size general_weight girth ");
  EXPECT_FALSE(verify(triangle(), tree, {1.1}).passed());
  const Assessment bounds = check_bounds(3, tree, tree);
  EXPECT_TRUE(bounds.edges == 2 && bounds.weight == 3 && bounds.max_degree == 2);
  EXPECT_EQ(bounds.check("mst_containment").status, CheckStatus::pass);
}

TEST(ReleasedGraphLibrary, FindsTheSameRoutes) {
  const DistanceOracle oracle(Graph{4, {{0, 1, 1}, {1, 2, 2}}});
  EXPECT_EQ(oracle.route(2, 0).path, (Path{2, 1, 0}));
  EXPECT_TRUE(std::isinf(oracle.distance(0, 3)));
  EXPECT_EQ(oracle.routes(Pairs{{0, 1}, {0, 2}})[1].distance, 3);
  const DistanceOracle guided(triangle(), [](Vertex, Vertex) { return 0.0; }, {1});
  EXPECT_EQ(DistanceOracle(guided).distance(0, 2), 2.5);
}

TEST(ReleasedGraphLibrary, ThrowsTheSame) {
  EXPECT_THROW(greedy_spanner(triangle(), 0.5), std::invalid_argument);
  EXPECT_THROW(additive_spanner(triangle(), 2), std::invalid_argument);
  EXPECT_THROW(std::ignore = Assessment().check("girth"), std::out_of_range);
  EXPECT_THROW(verify(Graph{2, {}}, EdgeList{{0, 1, 1}}), ForeignEdge);
  EXPECT_EQ(ForeignEdge({0, 1, 2}).edge, (Edge{0, 1, 2}));
  EXPECT_THROW(greedy_spanner(clique(40), 3, {1, [](const Progress&) { return false; }}),
               Cancelled);
}

}  // namespace
}  // namespace geospanner::test::released
