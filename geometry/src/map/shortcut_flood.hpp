// Ways that take a shortcut, over the edges of a mesh.
#pragma once

#include <cstddef>
#include <vector>

#include "dijkstra.hpp"
#include "map/wavefront.hpp"
#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

/// Dijkstra's search beside a wavefront, whose cell it bounds. Any way will do for that, so it need
/// not cross triangles, and may lag behind.
class ShortcutFlood {
 public:
  ShortcutFlood(const Ground& ground, const Wavefront& front)
      : ground_(ground), front_(front), distances_(ground.arcs().vertices(), infinity) {}

  void start(const Adjacency& shortcuts) {
    for (const Vertex v : reached_) distances_[v] = infinity;
    reached_.clear();
    queue_.clear();
    shortcuts_ = &shortcuts;
  }

  void take_shortcuts(Vertex site, double distance) {
    for (const Arc& arc : (*shortcuts_)[site]) offer(ground_.seat(arc.to), distance + arc.length);
  }

  /// Settles the vertices up to `radius`, but no more than `most`. Returns how many it did.
  std::size_t advance(double radius, std::size_t most) {
    std::size_t settled = 0;
    while (settled < most && !queue_.empty() && queue_.top().key <= radius) {
      const auto [here, v] = queue_.pop();
      if (here > distances_[v] || here > front_.distance(v)) continue;
      ++settled;
      if (ground_.site_at(v) != no_vertex) take_shortcuts(ground_.site_at(v), here);
      for (const Arc& arc : ground_.arcs()[v]) offer(arc.to, here + arc.length);
    }
    return settled;
  }

  /// A route to v that is longer than this is beaten, whatever the rounding.
  double bound(Vertex v) const { return distances_[v] * (1 + cell_margin); }

 private:
  void offer(Vertex v, double distance) {
    if (distance >= distances_[v]) return;
    if (distances_[v] == infinity) reached_.push_back(v);
    distances_[v] = distance;
    queue_.push(distance, v);
  }

  const Ground& ground_;
  const Wavefront& front_;
  const Adjacency* shortcuts_ = nullptr;
  std::vector<double> distances_;
  std::vector<Vertex> reached_;
  VertexQueue queue_;
};

}  // namespace geospanner::detail::routing
