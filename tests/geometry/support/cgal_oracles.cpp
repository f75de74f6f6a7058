#include "support/cgal_oracles.hpp"

#include <CGAL/Construct_theta_graph_2.h>
#include <CGAL/Construct_yao_graph_2.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <vector>

namespace geospanner::test {
namespace {

using Kernel = CGAL::Simple_cartesian<double>;
using CgalGraph =
    boost::adjacency_list<boost::listS, boost::vecS, boost::undirectedS, Kernel::Point_2>;

template <class Construct>
EdgeList built_by(Construct construct, const PointSet& points) {
  std::vector<Kernel::Point_2> converted;
  converted.reserve(points.size());
  for (Vertex v = 0; v < points.size(); ++v) converted.emplace_back(points[v][0], points[v][1]);
  CgalGraph graph;
  construct(converted.begin(), converted.end(), graph);
  EdgeList edges;
  for (const auto& edge : boost::make_iterator_range(boost::edges(graph))) {
    const auto u = static_cast<Vertex>(boost::source(edge, graph));
    const auto v = static_cast<Vertex>(boost::target(edge, graph));
    edges.push_back(make_edge(u, v, points.distance(u, v)));
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

}  // namespace

EdgeList cgal_theta_graph(const PointSet& points, unsigned cones) {
  return built_by(CGAL::Construct_theta_graph_2<Kernel, CgalGraph>(cones), points);
}

EdgeList cgal_yao_graph(const PointSet& points, unsigned cones) {
  return built_by(CGAL::Construct_yao_graph_2<Kernel, CgalGraph>(cones), points);
}

}  // namespace geospanner::test
