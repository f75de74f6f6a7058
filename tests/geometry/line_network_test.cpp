#include "geospanner/line_network.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>
#include <string>

#include "geospanner/generate.hpp"
#include "support/plain_routes.hpp"
#include "support/scene_cases.hpp"

namespace geospanner::test {
namespace {

std::vector<SceneCase> scenes_of_lines() {
  std::vector<SceneCase> cases = all_scenes();
  std::erase_if(cases, [](const SceneCase& one) { return one.make(0, 0).map.along.empty(); });
  return cases;
}

TEST(JoinLines, CutsAtEndsJunctionsAndFeetButNotAtBridges) {
  const std::vector<Line> lines{{{0, 0}, {2, 0}, {2, 0}, {4, 0}, {8, 0}},
                                {{7, 7}},
                                {{4, 3}, {4, 0}, {4, -1}},
                                {{5, -1}, {5, 1}},
                                {{6, 2}, {6, 0}}};
  const LineNetwork network = join_lines({{3, -0.5}}, lines);
  const std::vector<double> vertices(network.vertices.coordinates().begin(),
                                     network.vertices.coordinates().end());
  EXPECT_EQ(vertices, (std::vector<double>{3, -0.5, 0, 0, 3,  0, 4,  0, 6, 0, 8,
                                           0, 4,    3, 4, -1, 5, -1, 5, 1, 6, 2}));
  EXPECT_EQ(network.graph.edges, (EdgeList{{1, 2, 3},
                                           {2, 3, 1},
                                           {3, 4, 2},
                                           {4, 5, 2},
                                           {3, 6, 3},
                                           {3, 7, 1},
                                           {8, 9, 2},
                                           {4, 10, 2}}));
  EXPECT_EQ(network.sources, (std::vector<std::size_t>{0, 0, 0, 0, 2, 2, 3, 4}));
  EXPECT_EQ(network.courses[0], (Line{{0, 0}, {2, 0}, {3, 0}}));
  EXPECT_EQ(network.courses[4], (Line{{4, 0}, {4, 3}}));
  EXPECT_EQ(network.links, (EdgeList{{0, 2, 0.5}}));
}

TEST(JoinLines, ClosesEachGapOnce) {
  const std::vector<Line> lines{{{0, 0}, {4, 0}}, {{4.5, 0}, {9, 0}}, {{2, 0.25}, {2, 5}}};
  EXPECT_EQ(join_lines({}, lines, 0.2).graph.edges.size(), 3U);
  const LineNetwork network = join_lines({}, lines, 0.5);
  ASSERT_EQ(network.sources,
            (std::vector<std::size_t>{0, 0, 1, 2, LineNetwork::gap, LineNetwork::gap}));
  EXPECT_EQ(network.courses[4], (Line{{2, 0}, {2, 0.25}}));
  EXPECT_EQ(network.courses[5], (Line{{4, 0}, {4.5, 0}}));
}

TEST(JoinLines, KeepsARingAsALoop) {
  const std::vector<Line> ring{{{0, 0}, {3, 0}, {3, 4}, {0, 0}}};
  EXPECT_EQ(join_lines({}, ring).graph.edges, (EdgeList{{0, 0, 12}}));
}

TEST(JoinLines, CountsAStreetInBothDirectionsOnce) {
  const auto weight = [](const PointSet& points, const std::vector<Line>& lines) {
    double sum = 0;
    for (const Edge& piece : join_lines(points, lines, 0.3).graph.edges) sum += piece.length;
    return sum;
  };
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    const PointSet bends = generate_points(Shape::uniform, 4, 2, seed);
    const PointSet houses = generate_points(Shape::uniform, 30, 2, seed + 100);
    Line street;
    for (Vertex v = 0; v < bends.size(); ++v) street.push_back({9 * v + bends[v][0], bends[v][1]});
    const Line side_street{{5, 9}, {5, 0.1 + std::lerp(street[0].y, street[1].y, 0.5)}};
    const Line back(street.rbegin(), street.rend());
    const Line part{street[2], street[1]};
    EXPECT_NEAR(weight(houses, {street, back, side_street, part}),
                weight(houses, {street, side_street}), 1e-9);
  }
}

using Detours = OverScenes;
GEOSPANNER_RUN_OVER(Detours, scenes_of_lines());

TEST_P(Detours, AreThoseOfAllPairs) {
  for (std::uint64_t seed = 1; seed <= seeds_or(4); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Scene scene = GetParam().make(50, seed);
    // Wide snapping joins the separate systems.
    if (seed % 2 == 0) scene.map.snap *= 6;
    const Distances plain = plain_route_lengths(scene);
    double worst = 1;
    for (Vertex u = 0; u < 50; ++u) {
      for (Vertex v = 0; v < u; ++v) {
        const double direct = scene.points.distance(u, v);
        if (direct > 0) worst = std::max(worst, plain[u][v] / direct);
      }
    }
    const LineNetwork network = join_lines(scene.points, scene.map.along, scene.map.snap);
    const Stretch found = measure_detour(network);
    const Stretch exhaustive = measure_detour_exhaustively(network);
    EXPECT_NEAR(1 / found.value, 1 / worst, 1e-8);
    EXPECT_NEAR(1 / found.value, 1 / exhaustive.value, 1e-10);
    EXPECT_EQ(found.worst_pair, exhaustive.worst_pair);
    EXPECT_EQ(found.path.empty(), worst == infinity);
  }
}

TEST(Detour, IsMeasuredAllAroundTheGlobe) {
  const PointSet points({{0, 0}, {120, 0}, {-120, 0}}, Metric::sphere);
  const std::vector<Line> lines{{{0, 0}, {120, 0}, {-120, 0}}};
  const Stretch found = measure_detour(join_lines(points, lines));
  EXPECT_NEAR(found.value, 2, 1e-12);
  EXPECT_EQ(found.path, (std::vector<Vertex>{0, 3, 4, 5, 2}));
}

TEST(Detour, NeedsAWholeNetwork) {
  LineNetwork network = join_lines({{0, 1}}, std::vector<Line>{{{0, 0}, {1, 0}}});
  network.links[0].v = 9;
  EXPECT_THROW(measure_detour(network), std::invalid_argument);
}

}  // namespace
}  // namespace geospanner::test
