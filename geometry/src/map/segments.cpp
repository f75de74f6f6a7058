#include "map/segments.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <tuple>

#include "cgal/constrained_triangulation.hpp"
#include "dijkstra.hpp"

namespace geospanner::detail::routing {
namespace {

// These two give the place strictly between a and b that is nearest to p, if the nearest is not an
// end. That is p itself if it lies on the segment.

std::optional<Place> nearest_in_plane(const Place& a, const Place& b, const Place& p) {
  const Place step = minus(b, a);
  if (dot(minus(p, a), step) <= 0 || dot(minus(p, b), step) >= 0) return std::nullopt;
  if (turn({a[0], a[1]}, {b[0], b[1]}, {p[0], p[1]}) == 0) return p;
  return moved(a, dot(minus(p, a), step) / dot(step, step), step);
}

std::optional<Place> nearest_on_globe(const Place& a, const Place& b, const Place& p) {
  const Place normal = cross(a, minus(b, a));
  if (dot(minus(p, a), cross(normal, a)) <= 0 || dot(minus(p, b), cross(normal, b)) >= 0) {
    return std::nullopt;
  }
  const double height = dot(minus(p, a), normal) / magnitude(normal);
  return std::abs(height) <= globe_rounding ? p : moved(p, -height / magnitude(normal), normal);
}

bool is_nearer(const Foot& a, const Foot& b) {
  return std::tuple(a.distance, a.bend, !a.at_bend) < std::tuple(b.distance, b.bend, !b.at_bend);
}

}  // namespace

Segments::Segments(const Surface& surface, std::span<const Line> lines) : surface_(surface) {
  for (std::size_t number = 0; number < lines.size(); ++number) {
    surface.require_positions(lines[number], "line", number);
    const std::size_t before = places_.size();
    for (const Position& position : lines[number]) {
      const Place place = surface.place(position);
      if (places_.size() > before && place == places_.back()) continue;
      positions_.push_back(position);
      places_.push_back(place);
    }
    if (places_.size() == before + 1) {
      positions_.pop_back();
      places_.pop_back();
    }
    lines_.resize(places_.size(), number);
  }
  if (places_.size() > max_vertices / 2) {
    throw std::invalid_argument("the lines have more than 1,073,741,823 positions");
  }

  for (Vertex bend = 0; bend < bends(); ++bend) {
    if (ends_line(bend)) continue;
    const Place step = minus(places_[bend + 1], places_[bend]);
    const double bulge = surface.bulge(dot(step, step));
    Box<Place> box(places_[bend]);
    box.include(places_[bend + 1]);
    box.low = moved(box.low, -bulge, {1, 1, 1});
    box.high = moved(box.high, bulge, {1, 1, 1});
    firsts_.push_back(bend);
    boxes_.push_back(box);
  }
  tree_ = BoxTree(boxes_);
}

Foot Segments::foot_on(Vertex first, const Position& position, const Place& place) const {
  const auto at = [&](Vertex bend) {
    return Foot{bend, true, positions_[bend], surface_.length(place, places_[bend])};
  };
  const Place& a = places_[first];
  const Place& b = places_[first + 1];
  const std::optional<Place> between =
      surface_.is_globe() ? nearest_on_globe(a, b, place) : nearest_in_plane(a, b, place);
  if (!between) return std::min(at(first), at(first + 1), is_nearer);

  const Position foot = *between == place ? position : surface_.position(*between);
  const Place rounded = surface_.place(foot);
  if (rounded == a || rounded == b) return at(rounded == a ? first : first + 1);
  return {first, false, foot, surface_.length(place, rounded)};
}

template <class Visit>
void Segments::visit_feet(const Position& position, const double& radius,
                          const Visit& visit) const {
  const Place place = surface_.place(position);
  const auto gap = [&](const Box<Place>& box) { return least_length(Euclidean<3>{}, place, box); };
  tree_.visit_near(gap, radius, [&](std::size_t segment) {
    if (gap(boxes_[segment]) > radius) return;
    const Foot foot = foot_on(firsts_[segment], position, place);
    if (foot.distance <= radius) visit(foot);
  });
}

Foot Segments::nearest(const Position& position) const {
  Foot best{0, true, {}, infinity};
  visit_feet(position, best.distance, [&](const Foot& foot) {
    if (is_nearer(foot, best)) best = foot;
  });
  if (!surface_.is_globe()) return best;
  // Of lines that overlap along a meridian, rounding has picked one.
  const Foot found = best;
  visit_feet(found.position, 0, [&](const Foot& foot) {
    if (line(foot.bend) < line(best.bend))
      best = {foot.bend, foot.at_bend, foot.position, found.distance};
  });
  return best;
}

std::vector<Vertex> Segments::crossed_by(Vertex first) const {
  const auto side = [&](Vertex segment, Vertex bend) {
    const Place &a = places_[segment], &b = places_[segment + 1], &p = places_[bend];
    if (!surface_.is_globe()) return turn({a[0], a[1]}, {b[0], b[1]}, {p[0], p[1]});
    const Place normal = cross(a, minus(b, a));
    const double height = dot(minus(p, a), normal) / magnitude(normal);
    return std::abs(height) <= globe_rounding ? 0 : height > 0 ? 1 : -1;
  };
  const auto parts = [&](Vertex segment, Vertex other) {
    return side(segment, other) * side(segment, other + 1) < 0;
  };
  const Box<Place>& own = boxes_[std::ranges::lower_bound(firsts_, first) - firsts_.begin()];
  int tries = 1000;
  const auto meets = [&](const Box<Place>& box) {
    for (std::size_t k = 0; k < 3; ++k) {
      if (box.low[k] > own.high[k] || box.high[k] < own.low[k]) return false;
    }
    return tries > 0;
  };
  std::vector<Vertex> crossed;
  tree_.visit_meeting(meets, [&](std::size_t segment) {
    const Vertex other = firsts_[segment];
    if (!meets(boxes_[segment])) return;
    --tries;
    if (other > first && parts(first, other) && parts(other, first)) crossed.push_back(other);
  });
  return crossed;
}

std::vector<Foot> Segments::lines_near(Vertex bend, double radius) const {
  std::vector<Foot> feet;
  std::vector<std::size_t> joined;
  visit_feet(positions_[bend], radius, [&](const Foot& foot) {
    if (foot.at_bend && foot.distance == 0) return joined.push_back(line(foot.bend));
    feet.push_back(foot);
  });
  std::ranges::sort(joined);
  const auto line_of = [&](const Foot& foot) { return line(foot.bend); };
  std::erase_if(
      feet, [&](const Foot& foot) { return std::ranges::binary_search(joined, line_of(foot)); });
  std::ranges::sort(feet, [&](const Foot& a, const Foot& b) {
    return line_of(a) != line_of(b) ? line_of(a) < line_of(b) : is_nearer(a, b);
  });
  const auto same_line = [&](const Foot& a, const Foot& b) { return line_of(a) == line_of(b); };
  feet.erase(std::unique(feet.begin(), feet.end(), same_line), feet.end());
  return feet;
}

}  // namespace geospanner::detail::routing
