#include "geospanner/base_graphs.hpp"

#include <gtest/gtest.h>

#include <array>
#include <stdexcept>

#include "geospanner/kruskal.hpp"
#include "space/spaces.hpp"
#include "support/cases.hpp"
#include "support/cgal_oracles.hpp"
#include "support/plain.hpp"

namespace geospanner::test {
namespace {

using Vector = detail::Vector<3>;

/// The families whose directions lie on a ray, or further from it than long doubles can tell.
std::vector<Case> plane_cone_cases() {
  std::vector<Case> cases = cases_in(2);
  std::erase_if(cases,
                [](const Case& c) { return c.family == "circle" || c.family == "exponential"; });
  return cases;
}

using PlaneCones = OverCases;
GEOSPANNER_RUN_OVER(PlaneCones, plane_cone_cases());

TEST_P(PlaneCones, EqualThePlainChoice) {
  for (const std::size_t cones : {3, 4, 7, 8, 12, 50}) {
    SCOPED_TRACE(std::to_string(cones) + " cones");
    const PointSet points = GetParam().make(cones == 8 ? 250 : 90, cones);
    EXPECT_TRUE(same_edges(theta_graph(points, cones),
                           plain_cone_graph(points, cones, Choose::nearest_projection)));
    for (const Metric metric : {Metric::euclidean, Metric::manhattan, Metric::chebyshev}) {
      const PointSet measured = with_metric(points, metric);
      EXPECT_TRUE(same_edges(yao_graph(measured, cones),
                             plain_cone_graph(measured, cones, Choose::nearest)));
    }
  }
}

TEST(ConeGraphs, EqualCgals) {
  for (const unsigned cones : {4, 6, 9, 12}) {
    const PointSet points = cloud(cones % 3 == 0 ? "uniform" : "clusters", 150, 2, cones);
    EXPECT_TRUE(same_edges(theta_graph(points, cones), cgal_theta_graph(points, cones)));
    EXPECT_TRUE(same_edges(yao_graph(points, cones), cgal_yao_graph(points, cones)));
  }
}

using CubeCones = OverCases;
GEOSPANNER_RUN_OVER(CubeCones, (cases_in(3) + std::vector<Case>{{"lattice", 1},
                                                                {"lattice", 3, Metric::manhattan},
                                                                {"uniform", 4, Metric::chebyshev},
                                                                {"lattice", 5}}));

TEST_P(CubeCones, EqualThePlainChoice) {
  const PointSet points = GetParam().make(200, 7);
  for (const std::size_t side : {1, 2, 3}) {
    const auto per_face = static_cast<std::size_t>(std::pow(side, points.dimension() - 1));
    EXPECT_TRUE(same_edges(yao_graph(points, 2 * points.dimension() * per_face),
                           plain_cube_yao_graph(points, side)));
  }
}

/// The edges of the lower hull of points that are lifted into space, or of the whole hull.
EdgeList hull_edges(const PointSet& points, const std::vector<Vector>& lifted, bool only_lower) {
  const auto count = static_cast<Vertex>(points.size());
  const auto is_face = [&](Vertex a, Vertex b, Vertex c) {
    const Vector x = detail::Euclidean<3>::heading(lifted[a], lifted[b]);
    const Vector y = detail::Euclidean<3>::heading(lifted[a], lifted[c]);
    const Vector up{x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2],
                    x[0] * y[1] - x[1] * y[0]};
    for (Vertex d = 0; d < count; ++d) {
      const Vector z = detail::Euclidean<3>::heading(lifted[a], lifted[d]);
      if (d != b && d != c && up[0] * z[0] + up[1] * z[1] + up[2] * z[2] < 0) return false;
    }
    return !only_lower || up[2] > 0;
  };
  EdgeList edges = all_pairs(points);
  std::erase_if(edges, [&](const Edge& edge) {
    for (Vertex c = 0; c < count; ++c) {
      if (c == edge.u || c == edge.v) continue;
      if (is_face(edge.u, edge.v, c) || is_face(edge.v, edge.u, c)) return false;
    }
    return true;
  });
  return edges;
}

TEST(DelaunayGraph, IsTheHullOfTheLiftedPoints) {
  for (const std::uint64_t seed : {1, 2, 3}) {
    const PointSet flat = cloud("uniform", 30, 2, seed);
    const PointSet round = places(seed == 1 ? "antimeridian" : "world", seed == 1 ? 6 : 30, seed);
    std::vector<Vector> bowl;
    std::vector<Vector> ball;
    std::vector<double> upright;
    for (Vertex v = 0; v < flat.size(); ++v) {
      bowl.push_back({flat[v][0], flat[v][1], flat[v][0] * flat[v][0] + flat[v][1] * flat[v][1]});
      upright.insert(upright.end(), {flat[v][0], 5, flat[v][1]});
    }
    ball.reserve(round.size());
    for (Vertex v = 0; v < round.size(); ++v) ball.push_back(detail::Globe::embed(round[v]));
    EXPECT_TRUE(same_edges(delaunay_graph(flat), hull_edges(flat, bowl, true)));
    EXPECT_TRUE(same_edges(delaunay_graph({3, upright}), delaunay_graph(flat)));
    EXPECT_TRUE(same_edges(delaunay_graph(round), hull_edges(round, ball, false)));
  }
}

using Delaunay = OverCases;
GEOSPANNER_RUN_OVER(Delaunay, main_cases());

TEST_P(Delaunay, HoldsAMinimumSpanningTreeAndNoEdgeTwice) {
  for (const std::size_t count : {0, 1, 2, 3, 4, 200}) {
    const PointSet points = GetParam().make(count, count);
    const Graph graph{count, delaunay_graph(points)};
    EXPECT_EQ(std::ranges::adjacent_find(graph.edges, [](Edge a, Edge b) { return !(a < b); }),
              graph.edges.end());
    EXPECT_TRUE(points.dimension() == 3 || boost_is_planar(graph));
    const EdgeList tree = minimum_spanning_forest(count, all_pairs(points));
    const std::vector<double> lengths = boost_forest_lengths(graph);
    ASSERT_EQ(lengths.size(), tree.size());
    for (std::size_t i = 0; i < tree.size(); ++i) {
      EXPECT_NEAR(lengths[i], tree[i].length, 1e-9 * tree[i].length);
    }
  }
}

TEST(CompleteGraph, HasEveryPairOfDistinctPoints) {
  const PointSet points = cloud("uniform", 50, 4);
  EXPECT_TRUE(same_edges(complete_graph(points), all_pairs(points)));
  EXPECT_EQ(complete_graph(PointSet(1, std::vector<double>{0, 2, 0})),
            (EdgeList{{0, 2, 0}, {0, 1, 2}}));
}

TEST(BaseGraphs, RefusePointsAndConesThatDoNotFit) {
  EXPECT_THROW(delaunay_graph(cloud("uniform", 9, 4)), std::invalid_argument);
  EXPECT_THROW(delaunay_graph(with_metric(cloud("uniform", 9), Metric::manhattan)),
               std::invalid_argument);
  EXPECT_THROW(theta_graph(cloud("uniform", 9, 3), 8), std::invalid_argument);
  EXPECT_THROW(theta_graph(cloud("uniform", 9), 2), std::invalid_argument);
  EXPECT_THROW(yao_graph(cloud("uniform", 9), max_cones + 1), std::invalid_argument);
  EXPECT_THROW(yao_graph(cloud("uniform", 9, max_yao_dimension + 1), 12), std::invalid_argument);
  EXPECT_THROW(yao_graph(places("world", 9), 8), std::invalid_argument);
}

}  // namespace
}  // namespace geospanner::test
