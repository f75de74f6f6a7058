#include "routing/seated_graph.hpp"

#include <algorithm>
#include <utility>

#include "dijkstra.hpp"
#include "disjoint_sets.hpp"

namespace geospanner::detail::routing {

SeatedGraph::SeatedGraph(const Graph& graph, std::vector<Vertex> seats)
    : arcs_(graph.vertices, graph.edges),
      seats_(std::move(seats)),
      sites_at_(graph.vertices, no_vertex),
      site_of_(points()),
      components_(points(), no_vertex),
      reaches_(points()) {
  find_sites(graph);
  survey();
}

void SeatedGraph::find_sites(const Graph& graph) {
  DisjointSets places(graph.vertices);
  for (const Edge& edge : graph.edges) {
    if (edge.length == 0) places.unite(edge.u, edge.v);
  }
  std::vector<Vertex> first_at(graph.vertices, no_vertex);
  // A seat at the end of a link may be numbered apart from its surroundings; its neighbour is not.
  std::vector<std::pair<Vertex, Vertex>> by_neighbour;
  for (Vertex point = 0; point < points(); ++point) {
    const Vertex vertex = seats_[point];
    site_of_[point] = point;
    if (vertex == no_vertex) continue;
    Vertex& first = first_at[places.find(vertex)];
    if (first == no_vertex) {
      first = sites_at_[vertex] = point;
      by_neighbour.emplace_back(arcs_[vertex].empty() ? vertex : arcs_[vertex][0].to, point);
    }
    site_of_[point] = first;
  }
  std::ranges::sort(by_neighbour);
  for (const auto& [neighbour, point] : by_neighbour) sites_.push_back(point);
}

void SeatedGraph::survey() {
  Dijkstra dijkstra(arcs_);
  std::vector<Vertex> met;
  for (Vertex lowest = 0; lowest < points(); ++lowest) {
    if (component(lowest) != no_vertex) continue;
    ++component_count_;
    components_[lowest] = lowest;
    if (seats_[lowest] == no_vertex) continue;
    met.clear();
    dijkstra.run(seats_[lowest], [&](Vertex vertex, double) {
      if (site_at(vertex) != no_vertex) met.push_back(site_at(vertex));
      return true;
    });
    const double radius = dijkstra.distance(seats_[met.back()]);
    for (const Vertex point : met) {
      components_[point] = lowest;
      reaches_[point] = dijkstra.distance(seats_[point]) + radius;
    }
  }
}

}  // namespace geospanner::detail::routing
