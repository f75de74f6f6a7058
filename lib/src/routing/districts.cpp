#include "routing/districts.hpp"

#include <algorithm>
#include <utility>

#include "dijkstra.hpp"

namespace geospanner::detail::routing {
namespace {

constexpr std::size_t least_district = 8;

/// The sites that shortcuts of at most `longest` join to `first`, which are marked as seen.
std::vector<Vertex> group_of(Vertex first, const Adjacency& shortcuts, double longest,
                             std::vector<bool>& seen) {
  std::vector<Vertex> group{first};
  seen[first] = true;
  for (std::size_t i = 0; i < group.size(); ++i) {
    for (const Arc& arc : shortcuts[group[i]]) {
      if (arc.length > longest || seen[arc.to]) continue;
      seen[arc.to] = true;
      group.push_back(arc.to);
    }
  }
  return group;
}

}  // namespace

Districts::Districts(const SeatedGraph& seated, const Adjacency& shortcuts, double scale) {
  // A group that is too wide may still hold tighter ones.
  for (const double step : {scale / 32, scale / 256})
    add_groups(seated, shortcuts, step, scale / 8);
}

void Districts::add_groups(const SeatedGraph& seated, const Adjacency& shortcuts,
                           double longest_step, double radius) {
  std::vector<bool> seen(seated.points());
  Dijkstra dijkstra(shortcuts);
  for (const Vertex first : seated.sites()) {
    if (seen[first] || member(first).centre != no_vertex) continue;
    const std::vector<Vertex> group = group_of(first, shortcuts, longest_step, seen);
    if (group.size() < least_district) continue;
    // The middle of a longest path is near the middle of the group.
    const auto farthest_from = [&](Vertex site) {
      dijkstra.run(site, [&](Vertex, double distance) { return distance <= radius; });
      return *std::ranges::max_element(group, {}, [&](Vertex v) { return dijkstra.distance(v); });
    };
    const Vertex end = farthest_from(first);
    if (dijkstra.distance(end) > radius) continue;
    const std::vector<Vertex> across = dijkstra.path_to(farthest_from(end));
    if (across.empty()) continue;
    const Vertex centre = across[across.size() / 2];
    if (dijkstra.distance(farthest_from(centre)) > radius) continue;

    members_.resize(seated.points());
    ranges_.resize(seated.points());
    for (const Vertex site : group) members_[site] = {centre, dijkstra.distance(site)};
    sites_ += group.size();
    add_exits(seated, shortcuts, group);
  }
}

void Districts::add_exits(const SeatedGraph& seated, const Adjacency& shortcuts,
                          std::span<const Vertex> sites) {
  const Vertex centre = members_[sites[0]].centre;
  std::vector<std::pair<Vertex, double>> ways;
  for (const Vertex site : sites) {
    const auto offer = [&](Vertex vertex, double length) {
      if (member(seated.site_at(vertex)).centre == centre) return;
      ways.emplace_back(vertex, members_[site].offset + length);
    };
    for (const Arc& arc : shortcuts[site]) offer(seated.seat(arc.to), arc.length);
    for (const Arc& arc : seated.arcs()[seated.seat(site)]) offer(arc.to, arc.length);
  }
  std::sort(ways.begin(), ways.end());
  const std::size_t begin = exits_.size();
  for (const auto& [vertex, length] : ways) {
    if (exits_.size() == begin || exits_.back().to != vertex) exits_.push_back({vertex, 0, length});
  }
  ranges_[centre] = {begin, exits_.size() - begin};
}

}  // namespace geospanner::detail::routing
