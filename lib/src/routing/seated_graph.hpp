// A graph on which points are seated, and what one search shows about them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "adjacency.hpp"
#include "geospanner/graph.hpp"

namespace geospanner::detail::routing {

/// Every path of the graph is an allowed route, and it connects all that routes connect. Points at
/// distance 0 are copies, and the first of them is a *site*.
class SeatedGraph {
 public:
  /// Point i sits at the vertex seats[i], or nowhere if that is no_vertex.
  SeatedGraph(const Graph& graph, std::vector<Vertex> seats);

  const Adjacency& arcs() const { return arcs_; }
  std::size_t points() const { return seats_.size(); }
  Vertex seat(Vertex point) const { return seats_[point]; }
  /// The site that sits at a vertex, or no_vertex.
  Vertex site_at(Vertex vertex) const { return sites_at_[vertex]; }
  /// The sites that have a seat, with neighbours in the graph's numbering close together.
  std::span<const Vertex> sites() const { return sites_; }

  Vertex site(Vertex point) const { return site_of_[point]; }
  /// The same edge between the sites of its ends, with the lower first.
  Edge between_sites(const Edge& edge) const {
    return make_edge(site(edge.u), site(edge.v), edge.length);
  }

  /// The lowest point that a route joins to this one.
  Vertex component(Vertex point) const { return components_[site(point)]; }
  std::size_t component_count() const { return component_count_; }
  bool connects(const Edge& edge) const { return component(edge.u) == component(edge.v); }
  /// No point of its component is farther from this one.
  double reach(Vertex point) const { return reaches_[site(point)]; }

 private:
  void find_sites(const Graph& graph);
  void survey();

  Adjacency arcs_;
  std::vector<Vertex> seats_;
  std::vector<Vertex> sites_at_;
  std::vector<Vertex> sites_;
  std::vector<Vertex> site_of_;
  std::vector<Vertex> components_;
  std::vector<double> reaches_;
  std::size_t component_count_ = 0;
};

}  // namespace geospanner::detail::routing
