// The spanning tree at sizes where shortlists run out and several tasks share a component.
#include "geospanner/mst.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <vector>

#include "geospanner/base_graphs.hpp"
#include "geospanner/kruskal.hpp"
#include "support/cases.hpp"

namespace geospanner::test {
namespace {

/// Prim's algorithm over all pairs. The order of edges is total, so its tree is Kruskal's.
EdgeList plain_spanning_tree(const PointSet& points) {
  struct Waiting {
    Vertex vertex;
    Edge edge;
  };
  std::vector<Waiting> outside;
  for (Vertex v = 1; v < points.size(); ++v) outside.push_back({v, {0, v, infinity}});
  EdgeList tree;
  for (Vertex newest = 0; !outside.empty(); outside.pop_back()) {
    Waiting* next = outside.data();
    for (Waiting& waiting : outside) {
      const double length = points.distance(newest, waiting.vertex);
      if (length <= waiting.edge.length) {
        waiting.edge = std::min(waiting.edge, make_edge(newest, waiting.vertex, length));
      }
      if (waiting.edge.length <= next->edge.length && waiting.edge < next->edge) next = &waiting;
    }
    tree.push_back(next->edge);
    newest = next->vertex;
    *next = outside.back();
  }
  std::sort(tree.begin(), tree.end());
  return tree;
}

using Boruvka = OverCases;
GEOSPANNER_RUN_OVER(Boruvka, all_cases());

TEST_P(Boruvka, EqualsPrimOverAllPairs) {
  // Around the length of a shortlist, and beyond the size of a task.
  for (const std::size_t count : {3, 7, 8, 9, 1300}) {
    const PointSet points = GetParam().make(count, count);
    EXPECT_TRUE(same_edges(minimum_spanning_tree(points), plain_spanning_tree(points))) << count;
  }
}

TEST(LargeSpanningTree, IsKruskalsOfTheDelaunayGraphOnAnyThreads) {
  for (const char* family : {"uniform", "clusters", "two_lines", "mixed_scales"}) {
    const PointSet points = cloud(family, 20'000);
    const EdgeList expected = minimum_spanning_forest(points.size(), delaunay_graph(points));
    for (const unsigned threads : {1, 0}) {
      EXPECT_TRUE(same_edges(minimum_spanning_tree(points, {threads}), expected)) << family;
    }
  }
}

TEST(LargeSpanningTree, TellsApartLengthsThatItsShortlistsRoundAlike) {
  // A centre, and a ring whose radii differ in the twelfth digit.
  std::vector<double> coordinates = {0, 0};
  for (int i = 0; i < 40; ++i) {
    const double radius = 1.3 + 1e-12 * std::abs(i - 29);
    coordinates.push_back(radius * std::cos(i * 0.157));
    coordinates.push_back(radius * std::sin(i * 0.157));
  }
  const PointSet points(2, coordinates);
  EXPECT_TRUE(same_edges(minimum_spanning_tree(points), plain_spanning_tree(points)));
}

}  // namespace
}  // namespace geospanner::test
