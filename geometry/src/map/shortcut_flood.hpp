// Ways that take a shortcut, over the edges of a mesh.
#pragma once

#include <algorithm>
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
  ShortcutFlood(const SeatedGraph& seated, const Wavefront& front)
      : seated_(seated),
        front_(front),
        distances_(seated.arcs().vertices(), infinity),
        is_entered_(seated.points()) {}

  void start(const CellQuery& query) {
    for (const Vertex v : reached_) distances_[v] = infinity;
    reached_.clear();
    queue_.clear();
    for (const Vertex centre : entered_) is_entered_[centre] = false;
    entered_.clear();
    query_ = &query;
    branch_off(query.site, 0);
  }

  /// Takes the shortcuts of a site in the cell. Its district is then searched site by site.
  void branch_off(Vertex site, double distance) {
    if (const Vertex centre = passing(site).centre; centre != no_vertex) {
      is_entered_[centre] = true;
      entered_.push_back(centre);
    }
    take_shortcuts(site, distance);
  }

  /// Settles the vertices up to `radius`, but no more than `most`. Returns how many it did.
  std::size_t advance(double radius, std::size_t most) {
    std::size_t settled = 0;
    while (settled < most && !queue_.empty() && queue_.top().key <= radius) {
      const auto [here, v] = queue_.pop();
      if (here > distances_[v] || here > front_.distance(v)) continue;
      ++settled;
      settle(v, here);
    }
    return settled;
  }

  /// A route to v that is longer than this is beaten, whatever the rounding.
  double bound(Vertex v) const {
    const auto [centre, offset] = query_->districts.member(seated_.site_at(v));
    const double by_centre =
        centre == no_vertex ? infinity : distances_[seated_.seat(centre)] + offset;
    return std::min(distances_[v], by_centre) * (1 + cell_margin);
  }

 private:
  /// The site's place in its district, unless the cell has entered that.
  Districts::Member passing(Vertex site) const {
    const Districts::Member member = query_->districts.member(site);
    return member.centre != no_vertex && is_entered_[member.centre] ? Districts::Member{} : member;
  }

  void settle(Vertex v, double here) {
    const Vertex site = seated_.site_at(v);
    const auto [centre, offset] = passing(site);
    if (centre != no_vertex && centre != site) return offer(seated_.seat(centre), here + offset);
    if (centre == no_vertex && site != no_vertex) take_shortcuts(site, here);
    for (const Arc& arc :
         centre == no_vertex ? seated_.arcs()[v] : query_->districts.exits(centre)) {
      offer(arc.to, here + arc.length);
    }
  }

  void take_shortcuts(Vertex site, double distance) {
    for (const Arc& arc : query_->shortcuts[site])
      offer(seated_.seat(arc.to), distance + arc.length);
  }

  void offer(Vertex v, double distance) {
    if (distance >= distances_[v]) return;
    if (distances_[v] == infinity) reached_.push_back(v);
    distances_[v] = distance;
    queue_.push(distance, v);
  }

  const SeatedGraph& seated_;
  const Wavefront& front_;
  const CellQuery* query_ = nullptr;
  std::vector<double> distances_;
  std::vector<Vertex> reached_;
  VertexQueue queue_;
  /// The centres of the districts that the cell has entered.
  std::vector<bool> is_entered_;
  std::vector<Vertex> entered_;
};

}  // namespace geospanner::detail::routing
