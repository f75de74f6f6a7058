#include "map/first_copies.hpp"

#include <algorithm>
#include <utility>

namespace geospanner::detail::routing {

std::vector<Vertex> first_copies(std::span<const Place> places) {
  std::vector<std::pair<Place, Vertex>> sorted(places.size());
  for (Vertex i = 0; i < places.size(); ++i) sorted[i] = {places[i], i};
  std::sort(sorted.begin(), sorted.end());
  std::vector<Vertex> firsts(places.size());
  for (std::size_t i = 0, first = 0; i < sorted.size(); ++i) {
    if (sorted[i].first != sorted[first].first) first = i;
    firsts[sorted[i].second] = sorted[first].second;
  }
  return firsts;
}

std::vector<Vertex> first_copies(const Surface& surface, const PointSet& points,
                                 std::size_t count) {
  std::vector<Place> places(count);
  for (std::size_t i = 0; i < count; ++i) places[i] = surface.place(position_of(points, i));
  return first_copies(places);
}

}  // namespace geospanner::detail::routing
