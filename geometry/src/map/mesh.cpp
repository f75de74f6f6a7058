#include "map/mesh.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "adjacency.hpp"

namespace geospanner::detail::routing {

Mesh::Mesh(const Chart& chart, const FreeSpace& space) : surface_(chart.surface()) {
  const std::vector<Vertex> vertex_of_node = take_vertices(chart, space);
  for (const Vertex node : space.nodes_of_points) seats_.push_back(vertex_of_node[node]);
  take_triangles(space, vertex_of_node);
  gather_fans();
  bends_.resize(vertices(), Bend::none);
  for (Vertex v = 0; v < vertices(); ++v) classify(v);
}

std::vector<Vertex> Mesh::take_vertices(const Chart& chart, const FreeSpace& space) {
  std::vector<Vertex> vertex_of_node(space.flats.size(), no_vertex);
  std::vector<Vertex> nodes;
  std::vector<Box<Place>> boxes;
  for (HalfEdge edge = 0; edge < space.origins.size(); ++edge) {
    const Vertex node = space.origins[edge];
    if (!space.is_free[edge / 3] || std::exchange(vertex_of_node[node], 0) != no_vertex) continue;
    nodes.push_back(node);
    boxes.push_back(box_of(space.flats[node]));
  }
  const BoxTree tree(boxes);
  for (const std::size_t i : tree.order()) {
    const Vertex node = nodes[i];
    const Place place = surface_.place(space.positions[node]);
    vertex_of_node[node] = static_cast<Vertex>(corners_.size());
    corners_.push_back({space.flats[node], place, chart.scale(place)});
    positions_.push_back(space.positions[node]);
  }
  return vertex_of_node;
}

void Mesh::take_triangles(const FreeSpace& space, std::span<const Vertex> vertex_of_node) {
  std::vector<std::pair<Vertex, HalfEdge>> order;
  for (HalfEdge first = 0; first < space.origins.size(); first += 3) {
    if (space.is_free[first / 3]) order.emplace_back(vertex_of_node[space.origins[first]], first);
  }
  std::sort(order.begin(), order.end());
  std::vector<HalfEdge> new_firsts(space.is_free.size());
  for (HalfEdge i = 0; i < order.size(); ++i) new_firsts[order[i].second / 3] = 3 * i;
  for (const auto& [vertex, first] : order) {
    for (HalfEdge edge = first; edge < first + 3; ++edge) {
      const HalfEdge twin = space.twins[edge];
      half_edges_.push_back({vertex_of_node[space.origins[edge]],
                             twin == no_half_edge ? twin : new_firsts[twin / 3] + twin % 3});
    }
  }
}

void Mesh::gather_fans() {
  fan_starts_.resize(vertices() + 1);
  for (const Half& half : half_edges_) ++fan_starts_[half.origin];
  std::partial_sum(fan_starts_.begin(), fan_starts_.end(), fan_starts_.begin());
  fans_.resize(half_edges_.size());
  for (HalfEdge edge = 0; edge < half_edges_.size(); ++edge) {
    fans_[--fan_starts_[right_end(edge)]] = next_around(edge);
  }
}

void Mesh::classify(Vertex v) {
  const auto follows_wall = [&](HalfEdge far) {
    return twin(previous_around(far)) == no_half_edge;
  };
  const auto wedges = std::ranges::count_if(fan(v), follows_wall);
  if (wedges > 1) bends_[v] = Bend::any;
  if (wedges != 1) return;

  HalfEdge* const sorted = &fans_[fan_starts_[v]];
  sorted[0] = *std::ranges::find_if(fan(v), follows_wall);
  for (std::size_t i = 1; i < fan(v).size(); ++i) {
    sorted[i] = next_around(twin(next_around(sorted[i - 1])));
  }
  if (turn(v, right_end(fan(v).front()), left_end(fan(v).back())) <= 0) {
    bends_[v] = Bend::around_wall;
  }
}

Graph Mesh::graph() const {
  Graph graph{vertices()};
  for (HalfEdge edge = 0; edge < half_edges_.size(); ++edge) {
    if (twin(edge) < edge) continue;
    const Vertex a = right_end(edge);
    const Vertex b = left_end(edge);
    graph.edges.push_back(make_edge(a, b, length(a, b)));
  }
  return graph;
}

}  // namespace geospanner::detail::routing
