#include "map/chart.hpp"

#include <algorithm>
#include <vector>

namespace geospanner::detail::routing {
namespace {

Place unit(const Place& place) {
  return moved({}, 1 / magnitude(place), place);
}

}  // namespace

Chart::Chart(const Surface& surface, const Place& up)
    : surface_(surface),
      across_(unit(cross(std::abs(up[2]) < 0.9 ? Place{0, 0, 1} : Place{1, 0, 0}, up))),
      along_(cross(up, across_)),
      up_(up) {}

// The best middle is the direction of the point of the places' convex hull that is nearest to the
// globe's centre. Gilbert's iteration approaches that point, and half its height is good enough.
std::optional<Chart> Chart::showing(const Surface& surface, std::span<const Place> places) {
  if (!surface.is_globe() || places.empty()) return Chart(surface, {0, 0, 1});
  // This keeps about half a degree from the horizon, where the chart has no bounds.
  constexpr double least_height = 0.01 * earth_radius;
  // The few places that have been lowest steer the iteration between passes over all.
  std::vector<Place> lowest_so_far;
  Place inner = places[0];
  const auto lowest_of = [&](std::span<const Place> some) {
    return *std::ranges::min_element(some, {}, [&](const Place& p) { return dot(p, inner); });
  };
  const auto is_high = [&](const Place& p) { return dot(p, inner) >= dot(inner, inner) / 2; };
  while (magnitude(inner) >= least_height) {
    lowest_so_far.push_back(lowest_of(places));
    if (is_high(lowest_so_far.back())) return Chart(surface, unit(inner));
    for (Place low = lowest_so_far.back(); !is_high(low) && magnitude(inner) >= least_height;
         low = lowest_of(lowest_so_far)) {
      const Place step = minus(low, inner);
      inner = moved(inner, std::min(-dot(inner, step) / dot(step, step), 1.0), step);
    }
  }
  return std::nullopt;
}

Flat Chart::flat(const Place& place) const {
  if (!surface_.is_globe()) return {place[0], place[1]};
  const double height = dot(place, up_);
  return {dot(place, across_) / height, dot(place, along_) / height};
}

Position Chart::position(const Flat& flat) const {
  if (!surface_.is_globe()) return {flat[0], flat[1]};
  return surface_.position(moved(moved(up_, flat[0], across_), flat[1], along_));
}

}  // namespace geospanner::detail::routing
