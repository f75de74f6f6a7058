#include "geospanner/routed_spanner.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>

#include "geospanner/generate.hpp"
#include "geospanner/kruskal.hpp"
#include "support/plain.hpp"
#include "support/plain_routes.hpp"
#include "support/scene_cases.hpp"

namespace geospanner::test {
namespace {

Polygon block(double left, double bottom, double right, double top) {
  return {{{left, bottom}, {right, bottom}, {right, top}, {left, top}}};
}

EdgeList ends_only(EdgeList edges) {
  for (Edge& edge : edges) edge.length = 0;
  return edges;
}

void expect_plain_lengths(const RoutedPoints& points, const Distances& plain) {
  std::vector<Vertex> outside;
  std::uint64_t without_route = 0;
  for (Vertex u = 0; u < points.size(); ++u) {
    if (plain[u][u] == infinity) outside.push_back(u);
    for (Vertex v = u + 1; v < points.size(); ++v) {
      if (plain[u][v] == infinity) {
        ++without_route;
        ASSERT_EQ(points.distance(v, u), infinity) << u << '-' << v;
      } else {
        ASSERT_NEAR(points.distance(v, u), plain[u][v], 1e-9 * plain[u][v] + 1e-7) << u << '-' << v;
      }
    }
  }
  EXPECT_EQ(std::vector(points.outside().begin(), points.outside().end()), outside);
  EXPECT_EQ(points.pairs_without_route(), without_route);
}

using RoutedSpanner = OverScenes;
GEOSPANNER_RUN_OVER(RoutedSpanner, all_scenes());

// The last bit of a length breaks ties. So where there are ties, the plain rule runs on the
// library's lengths, once those have been compared.
TEST_P(RoutedSpanner, IsThePlainRuleOnPlainLengths) {
  for (std::uint64_t seed = 1; seed <= seeds_or(2); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    const Scene scene = GetParam().make(36, seed);
    const RoutedPoints points(scene.points, scene.map);
    const Distances plain = plain_route_lengths(scene);
    ASSERT_NO_FATAL_FAILURE(expect_plain_lengths(points, plain));

    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.0, 1.1, 1.5, std::numbers::sqrt2, 2.0, 7.0, infinity}) {
      ASSERT_TRUE(same_edges(greedy_spanner(points, t), plain_greedy(36, pairs, t))) << t;
    }
    const EdgeList tree = minimum_spanning_tree(points);
    EXPECT_TRUE(same_edges(tree, minimum_spanning_forest(36, pairs)));
    EXPECT_EQ(points.components(), 36 - tree.size());

    if (!GetParam().is_in_general_position()) continue;
    const EdgeList plain_pairs = pairs_by(36, [&](Vertex u, Vertex v) { return plain[u][v]; });
    EXPECT_EQ(ends_only(greedy_spanner(points, 1.3)),
              ends_only(plain_greedy(36, plain_pairs, 1.3)));
  }
}

// So few are searched for one by one.
TEST_P(RoutedSpanner, IsThePlainRuleOnAHandfulOfPoints) {
  for (std::uint64_t seed = 1; seed <= seeds_or(4); ++seed) {
    const Scene scene = GetParam().make(6, seed);
    const RoutedPoints points(scene.points, scene.map);
    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.0, std::numbers::sqrt2, infinity}) {
      ASSERT_TRUE(same_edges(greedy_spanner(points, t), plain_greedy(6, pairs, t))) << seed;
    }
  }
}

TEST_P(RoutedSpanner, AddsToKeptEdgesUpToALength) {
  for (std::uint64_t seed = 1; seed <= seeds_or(2); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    const Scene scene = GetParam().make(30, seed + 100);
    const RoutedPoints points(scene.points, scene.map);
    const EdgeList pairs = all_pairs(points);
    if (pairs.empty()) continue;
    EdgeList kept, given;
    for (std::size_t i = seed % 2; i < pairs.size(); i += 29) {
      kept.push_back({pairs[i].u, pairs[i].v, pairs[i].length * (i % 3 == 0 ? 1.4 : 1)});
      given.push_back({pairs[i].v, pairs[i].u, i % 3 == 0 ? kept.back().length : 0});
    }
    for (const double t : {1.2, 3.0, infinity}) {
      for (const double most : {infinity, pairs[pairs.size() / 5].length}) {
        const Spanner built = build_spanner(
            points, {.stretch = t, .verify = true, .max_length = most, .keep = given});
        EXPECT_TRUE(
            same_edges(built.added(), plain_greedy(30, no_longer_than(most, pairs), t, kept)));
        EXPECT_EQ(greedy_spanner(points, GreedyOptions{t, most, given}), built.added());
        EXPECT_TRUE(built.assessment.passed());
        const Assessment plain =
            verify(points, built.added(), {.exhaustive = true, .max_length = most, .keep = given});
        EXPECT_NEAR(1 / built.assessment.stretch->value, 1 / plain.stretch->value, 1e-10);
      }
    }
  }
}

TEST_P(RoutedSpanner, HasItsStretchMeasuredExactly) {
  for (std::uint64_t seed = 1; seed <= seeds_or(2); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    const Scene scene = GetParam().make(40, seed + 200);
    const RoutedPoints points(scene.points, scene.map);
    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.0, 1.3, 3.0, infinity}) {
      Graph network{40, greedy_spanner(points, t)};
      if (seed % 2 == 0 && !network.edges.empty())
        network = without(network, network.edges.size() / 3);
      const Distances by_network = all_distances(network);
      double worst = 1;
      for (const auto& [u, v, length] : pairs) {
        if (by_network[u][v] > length) worst = std::max(worst, by_network[u][v] / length);
      }
      for (const Stretch& found : {measure_stretch(points, ends_only(network.edges)),
                                   measure_stretch_exhaustively(points, network.edges)}) {
        ASSERT_NEAR(1 / found.value, 1 / worst, 1e-10) << t;
        if (found.path.empty() || worst == infinity) continue;
        EXPECT_EQ(found.worst_pair->length, points.distance(found.path.front(), found.path.back()));
        EXPECT_DOUBLE_EQ(path_length(network, found.path) / found.worst_pair->length, found.value);
      }
    }
  }
}

TEST_P(RoutedSpanner, HasRoutesAsLongAsItsEdges) {
  const Scene scene = GetParam().make(40, 300);
  const RoutedPoints points(scene.points, scene.map);
  EdgeList edges = greedy_spanner(points, 1.2);
  for (std::size_t i = 0; i < edges.size(); i += 2) std::swap(edges[i].u, edges[i].v);
  const std::vector<Line> routes = points.routes(edges);
  double weight = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto [u, v, length] = edges[i];
    ASSERT_GE(routes[i].size(), 2U);
    EXPECT_EQ(routes[i].front(), (Position{scene.points[u][0], scene.points[u][1]}));
    EXPECT_EQ(routes[i].back(), (Position{scene.points[v][0], scene.points[v][1]}));
    EXPECT_NEAR(length_of(routes[i], scene.points.metric()), length, 1e-13 * length);
    weight += length;
  }
  EXPECT_LE(points.distinct_length(edges), weight * (1 + 1e-13));
}

using SlowRoutedSpanner = OverScenes;
GEOSPANNER_RUN_OVER(SlowRoutedSpanner, all_scenes());

TEST_P(SlowRoutedSpanner, IsThePlainRuleWhereCellsAreSmall) {
  for (std::uint64_t seed = 1; seed <= seeds_or(1); ++seed) {
    const Scene scene = GetParam().make(120, seed + 400);
    const RoutedPoints points(scene.points, scene.map);
    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.15, 2.0}) {
      ASSERT_TRUE(same_edges(greedy_spanner(points, t), plain_greedy(120, pairs, t))) << seed;
    }
  }
}

TEST(SlowRoutedClusters, AreThePlainRuleWhereSearchesPassWholeDistricts) {
  for (std::uint64_t seed = 1; seed <= seeds_or(2); ++seed) {
    const RoutedPoints points(generate_points(Shape::clustered, 200, 2, seed),
                              field_of_obstacles(4));
    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.1, 1.5, infinity}) {
      const EdgeList edges = greedy_spanner(points, t);
      ASSERT_TRUE(same_edges(edges, plain_greedy(200, pairs, t))) << seed;
      if (t != 1.5) continue;
      EXPECT_NEAR(measure_stretch(points, edges).value,
                  measure_stretch_exhaustively(points, edges).value, 1e-10);
    }
  }
}

TEST(SlowRoutedClusters, AreThePlainRuleWhereVillagesAreDrawnIntoTheirCentres) {
  for (std::uint64_t seed = 1; seed <= seeds_or(3); ++seed) {
    const PointSet centres = generate_points(Shape::uniform, 16, 2, seed);
    const PointSet offsets = generate_points(Shape::uniform, 192, 2, seed + 100);
    std::vector<double> coordinates(2 * offsets.size());
    for (std::size_t i = 0; i < coordinates.size(); ++i) {
      coordinates[i] = centres[i / 24][i % 2] + offsets[i / 2][i % 2] / 400;
    }
    const RoutedPoints points(PointSet(2, coordinates), field_of_obstacles(3));
    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.05, 1.5, 4.0}) {
      ASSERT_TRUE(same_edges(greedy_spanner(points, t), plain_greedy(192, pairs, t))) << seed;
    }
  }
}

TEST(SlowRoutedSpannerOfFewPoints, IsThePlainRuleAmongManyObstacles) {
  for (std::uint64_t seed = 1; seed <= seeds_or(4); ++seed) {
    const std::size_t count = seed % 2 == 0 ? 40 : 12;
    const RoutedPoints points(
        generate_points(seed % 3 == 0 ? Shape::grid : Shape::uniform, count, 2, seed),
        field_of_obstacles(16));
    const EdgeList pairs = all_pairs(points);
    for (const double t : {1.0, 1.05, 1.5, 5.0, infinity}) {
      const EdgeList edges = greedy_spanner(points, t);
      ASSERT_TRUE(same_edges(edges, plain_greedy(count, pairs, t))) << seed << ' ' << t;
      EXPECT_NEAR(measure_stretch(points, edges).value,
                  measure_stretch_exhaustively(points, edges).value, 1e-9);
    }
  }
}

using EmptyMap = OverCases;
GEOSPANNER_RUN_OVER(EmptyMap, cases_in(2));

TEST_P(EmptyMap, GivesTheStraightSpanner) {
  const PointSet points = GetParam().make(120, 1);
  const RoutedPoints routed(points, {});
  for (const double t : {1.3, infinity}) {
    EXPECT_TRUE(same_edges(greedy_spanner(routed, t), greedy_spanner(points, t))) << t;
  }
}

TEST(Routes, DoNotSlipAlongASharedBorder) {
  const PointSet points{{1, -1}, {1, 2}};
  const RoutedPoints routed(points, {.avoid = {block(-1, 0, 1, 1), block(1, 0, 2, 1)}});
  const std::vector<Line> expected{{{1, -1}, {2, 0}, {2, 1}, {1, 2}}};
  EXPECT_EQ(routed.routes(EdgeList{{0, 1}}), expected);
  const RoutedPoints cut(points, {.avoid = {block(0, 0, 2, 1)}, .within = {block(0, -1, 2, 2)}});
  EXPECT_EQ(cut.components(), 2U);
  EXPECT_TRUE(cut.outside().empty());
}

TEST(Routes, CrossABorderBetweenAllowedAreasAndPassWhereCornersTouch) {
  const RoutedPoints routed({{0, 1}, {2, 0}, {3, 2}},
                            {.within = {block(0, 0, 1, 1), block(1, 0, 2, 1), block(2, 1, 3, 2)}});
  const std::vector<Line> expected{{{0, 1}, {2, 0}}, {{2, 0}, {2, 1}, {3, 2}}};
  EXPECT_EQ(routed.routes(EdgeList{{0, 1}, {1, 2}}), expected);
}

TEST(Routes, BendAtACornerThatIsInTheWayByTheLastBit) {
  const auto bends = [](double top) {
    const Map map{.avoid = {{{{500'001, top}, {500'001, 5'699'990}, {500'002, 5'699'990}}}}};
    const RoutedPoints routed({{500'000, 5'700'000}, {500'002, 5'700'001}}, map);
    return routed.routes(EdgeList{{0, 1}})[0].size() - 2;
  };
  EXPECT_EQ(bends(5'700'000.5), 0U);
  EXPECT_EQ(bends(std::nextafter(5'700'000.5, infinity)), 1U);
}

TEST(Routes, GoAroundAPole) {
  const PointSet points({{0, 70}, {180, 70}, {-180, 70}, {33, 90}}, Metric::sphere);
  const RoutedPoints routed(points, {.avoid = {{{{0, 80}, {90, 80}, {180, 80}, {-90, 85}}}}});
  EXPECT_THAT(routed.outside(), testing::ElementsAre(3));
  EXPECT_EQ(routed.distance(1, 2), 0);
  EXPECT_EQ(routed.routes(EdgeList{{0, 2}})[0], (Line{{0, 70}, {-90, 85}, {-180, 70}}));
}

TEST(Routes, ShareGround) {
  const RoutedPoints routed({{0, 1}, {4, 1}, {10, -2}, {10, -2}}, {.along = {{{-5, 0}, {20, 0}}}});
  EXPECT_EQ(routed.longest_link(), 2);
  EXPECT_EQ(greedy_spanner(routed, 1), (EdgeList{{2, 3, 0}, {0, 1, 6}, {1, 2, 9}, {0, 2, 13}}));
  EXPECT_EQ(routed.distinct_length(greedy_spanner(routed, 1)), 14);
}

TEST(RoutedPoints, MayBeFewOrAllOutside) {
  for (const Map& map : {Map{}, Map{.avoid = {block(0, 0, 2, 2)}}, Map{.within = {Polygon{}}},
                         Map{.along = {{{0, 0}, {1, 0}}}}}) {
    for (const PointSet& points : {PointSet(), PointSet{{1, 1}}}) {
      const Spanner built = build_spanner(RoutedPoints(points, map), {.verify = true});
      EXPECT_TRUE(built.edges.empty());
      EXPECT_EQ(built.components, points.size());
      EXPECT_TRUE(built.assessment.passed());
    }
  }
}

TEST(RoutedPoints, NameWhatTheyRefuse) {
  const auto expect_refusal = [](const PointSet& points, const Map& map, const std::string& words) {
    EXPECT_THAT([&] { return RoutedPoints(points, map); },
                testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(words)));
  };
  const PointSet plane{{0, 0}};
  const PointSet globe({{0, 0}}, Metric::sphere);
  const Line line{{0, 0}, {1, 1}};
  expect_refusal({{0, 0, 0}}, {}, "two coordinates");
  expect_refusal(PointSet({{0, 0}}, Metric::manhattan), {.along = {line}}, "not manhattan");
  expect_refusal(plane, {.avoid = {{line}}, .along = {line}}, "not both");
  expect_refusal(plane, {.snap = 1}, "needs lines");
  expect_refusal(plane, {.along = {line}, .snap = -1}, "at least 0");
  expect_refusal(plane, {.along = {{{1, 1}, {1, 1}}}}, "no line has two");
  expect_refusal(plane, {.along = {line, {{0, infinity}}}}, "line 1 has");
  expect_refusal(globe, {{{line}}, {block(0, 0, 1, 91)}}, "allowed polygon 0 has a latitude");
  expect_refusal(globe, {.avoid = {block(100, -50, 110, 50), block(-110, -5, -100, 5)}},
                 "one hemisphere");
  EXPECT_NO_THROW(RoutedPoints(globe, {.avoid = {block(160, -5, 175, 5)}}));
}

TEST(RoutedPoints, RefuseEdgesThatHaveNoRoute) {
  const RoutedPoints routed({{0, 0}, {1, 1}, {5, 5}}, {.within = {block(0, 0, 2, 2)}});
  EdgeList edges{{1, 0}, {0, 1}, {2, 2}};
  const DroppedEdges dropped = measure_edges(routed, edges);
  EXPECT_EQ(edges, (EdgeList{{0, 1, std::numbers::sqrt2}}));
  EXPECT_EQ(dropped.loops, 1U);
  EXPECT_EQ(dropped.repeats, 1U);
  EXPECT_TRUE(verify(routed, edges, {.stretch = 1}).passed());
  EXPECT_FALSE(verify(routed, {}).passed());

  edges.push_back({1, 2});
  EXPECT_THROW(verify(routed, edges), NoRoute);
  EXPECT_THROW(routed.routes(edges), NoRoute);
  EXPECT_THROW(build_spanner(routed, {.keep = edges}), NoRoute);
  EXPECT_THROW(routed.distance(0, 3), std::invalid_argument);
  EXPECT_THROW(greedy_spanner(routed, 0.5), std::invalid_argument);
  EXPECT_THROW(build_spanner(routed, {.base = Base::delaunay}), std::invalid_argument);
}

TEST(RoutedPoints, CanBeCancelledAndUsedAgain) {
  const PointSet points = generate_points(Shape::uniform, 200);
  const Execution refusing{.progress = [](const Progress&) { return false; }};
  for (const Map& map : {field_of_obstacles(4), grid_of_streets(12)}) {
    EXPECT_THROW(RoutedPoints(points, map, refusing), Cancelled);
    const RoutedPoints routed(points, map);
    EXPECT_THROW(greedy_spanner(routed, 2, refusing), Cancelled);
    EXPECT_EQ(greedy_spanner(routed, 2), greedy_spanner(RoutedPoints(points, map, {1}), 2, {1}));
  }
}

}  // namespace
}  // namespace geospanner::test
