#include "reproject/region.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>
#include <utility>

namespace geospanner::detail::routing {
namespace {

double apart(const Position& a, const Position& b) {
  return std::hypot(a.x - b.x, a.y - b.y);
}

/// Across a tear, the middle of a side stays with one of its ends.
bool is_torn(const Position& a, const Position& middle, const Position& b) {
  return apart(middle, part_way(a, b, 0.5)) > 0.4 * apart(a, b) + 1e-6;
}

/// The narrower of the two boxes, with longitudes from -180 or from 0.
Region box_round(const Line& positions, bool in_degrees) {
  const auto box_with = [&](double turn) {
    const auto flat = [&](const Position& p) { return Flat{p.x < 0 ? p.x + turn : p.x, p.y}; };
    Region box(flat(positions[0]));
    for (const Position& position : positions) box.include(flat(position));
    return box;
  };
  const Region plain = box_with(0);
  if (!in_degrees || plain.high[0] - plain.low[0] <= 180) return plain;
  const Region turned = box_with(360);
  return turned.high[0] - turned.low[0] < plain.high[0] - plain.low[0] ? turned : plain;
}

/// Moves one side of the region out to the next multiple of `step`, if all is shown truly then.
bool widen(Region& region, std::size_t axis, int outwards, double step, const Region& extent,
           const Reprojection& reprojection) {
  Region wider = region;
  double& side = outwards > 0 ? wider.high[axis] : wider.low[axis];
  const double before = outwards * side;
  double limit = (outwards > 0 ? extent.high[axis] : -extent.low[axis]) + step;
  if (reprojection.from_degrees) {
    limit = axis == 1 ? 90 : before + (360 - (region.high[0] - region.low[0]));
  }
  const double after = std::min(limit, (std::floor(before / step + 0.01) + 1) * step);
  side = outwards * after;
  if (after <= before || !is_shown_truly(wider, reprojection)) return false;
  region = wider;
  return true;
}

/// With longitudes that run on past the antimeridian, rounded so that whole turns add exactly. A
/// ring that circles a pole is closed over it.
Line unwrapped(const Line& path, bool is_ring) {
  Line result;
  double turns = 0;
  double latitudes = 0;
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i > 0 && wraps(path[i - 1], path[i]))
      turns += std::copysign(360, path[i - 1].x - path[i].x);
    result.push_back({path[i].x + 1536 - 1536 + turns, path[i].y});
    latitudes += path[i].y;
  }
  if (is_ring && turns != 0) {
    const double pole = std::copysign(90, latitudes);
    result.insert(result.end(), {{result.back().x, pole}, {result[0].x, pole}, result[0]});
  }
  return result;
}

/// The stretches of the path that lie on the inner side of a border.
std::vector<Line> inner_parts(const Line& path, std::size_t axis, int outwards, double border) {
  const auto beyond = [&](const Position& p) {
    return outwards * ((axis == 0 ? p.x : p.y) - border);
  };
  std::vector<Line> parts;
  for (std::size_t i = 0; i < path.size(); ++i) {
    const bool is_inside = beyond(path[i]) <= 0;
    const bool was_inside = i > 0 && beyond(path[i - 1]) <= 0;
    if (is_inside && !was_inside) parts.emplace_back();
    if (i > 0 && is_inside != was_inside && beyond(path[is_inside ? i : i - 1]) != 0) {
      const auto [a, b] = std::minmax(path[i - 1], path[i], precedes);
      Position& crossing =
          parts.back().emplace_back(part_way(a, b, beyond(a) / (beyond(a) - beyond(b))));
      (axis == 0 ? crossing.x : crossing.y) = border;
    }
    if (is_inside) parts.back().push_back(path[i]);
  }
  return parts;
}

/// For a ring, this is the method of Sutherland and Hodgman.
std::vector<Line> parts_in(const Region& region, Line path, bool is_ring) {
  std::vector<Line> parts{std::move(path)};
  for (std::size_t side = 0; side < 4; ++side) {
    const std::size_t axis = side / 2;
    const int outwards = side % 2 == 0 ? -1 : 1;
    std::vector<Line> kept;
    for (const Line& part : parts) {
      for (Line& inner :
           inner_parts(part, axis, outwards, (outwards > 0 ? region.high : region.low)[axis])) {
        if (is_ring && !kept.empty()) {
          kept[0].insert(kept[0].end(), inner.begin(), inner.end());
        } else {
          kept.push_back(std::move(inner));
        }
      }
    }
    if (is_ring && !kept.empty() && kept[0].back() != kept[0][0]) kept[0].push_back(kept[0][0]);
    parts = std::move(kept);
  }
  std::erase_if(parts, [&](const Line& part) { return part.size() < (is_ring ? 4 : 2); });
  return parts;
}

}  // namespace

Line images_of(Line positions, const Reprojection& reprojection) {
  const std::size_t count = positions.size();
  std::vector<std::size_t> with_twin;
  for (std::size_t i = 0; reprojection.from_degrees && i < count; ++i) {
    const Position position = positions[i] = {std::remainder(positions[i].x, 360), positions[i].y};
    if (position.x != -180 && std::abs(position.y) != 90) continue;
    with_twin.push_back(i);
    positions.push_back({180, position.y});
  }
  if (count > 0) reprojection.forward(positions);
  for (std::size_t k = 0; k < with_twin.size(); ++k) {
    Position& image = positions[with_twin[k]];
    const Position& twin = positions[count + k];
    if (apart(image, twin) <= 1e-6 + 1e-12 * apart(image, {})) image = twin;
  }
  positions.resize(count);
  return positions;
}

void project(std::span<Line* const> paths, const Reprojection& reprojection) {
  Line all;
  for (const Line* path : paths) all.insert(all.end(), path->begin(), path->end());
  all = images_of(std::move(all), reprojection);
  auto image = all.begin();
  for (Line* path : paths) {
    for (Position& position : *path) {
      if (!is_finite(*image)) {
        throw std::invalid_argument("the position " + std::to_string(position.x) + ' ' +
                                    std::to_string(position.y) +
                                    " has no place in the points' coordinate system");
      }
      position = *image++;
    }
  }
}

bool is_shown_truly(const Region& region, const Reprojection& reprojection) {
  // The corners of the squares have even indices.
  constexpr std::size_t last = 32;
  const Position size{region.high[0] - region.low[0], region.high[1] - region.low[1]};
  Line grid;
  for (std::size_t j = 0; j <= last; ++j) {
    for (std::size_t i = 0; i <= last; ++i) {
      grid.push_back({region.low[0] + size.x * static_cast<double>(i) / last,
                      region.low[1] + size.y * static_cast<double>(j) / last});
    }
  }
  const Line images = images_of(grid, reprojection);
  if (!std::ranges::all_of(images, is_finite)) return false;
  Line middles;
  Line returned;
  std::array<bool, 2> turns_seen{};
  for (std::size_t j = 0; j < last; j += 2) {
    for (std::size_t i = 0; i < last; i += 2) {
      const auto at = [&](std::size_t di, std::size_t dj) {
        return images[(j + dj) * (last + 1) + i + di];
      };
      for (const std::size_t k : {0, 2}) {
        if (is_torn(at(0, k), at(1, k), at(2, k)) || is_torn(at(k, 0), at(k, 1), at(k, 2)))
          return false;
      }
      const double area = (at(2, 2).x - at(0, 0).x) * (at(0, 2).y - at(2, 0).y) -
                          (at(2, 2).y - at(0, 0).y) * (at(0, 2).x - at(2, 0).x);
      if (area != 0) turns_seen[area > 0 ? 1 : 0] = true;
      middles.push_back(grid[(j + 1) * (last + 1) + i + 1]);
      returned.push_back(at(1, 1));
    }
  }
  if (turns_seen[0] && turns_seen[1]) return false;
  // Far from its middle, a series may lay the globe over itself without a fold.
  reprojection.back(returned);
  return std::ranges::equal(middles, returned, [&](const Position& a, const Position& b) {
    const double aside = reprojection.from_degrees ? std::remainder(b.x - a.x, 360) : b.x - a.x;
    return std::hypot(aside, b.y - a.y) <= apart(size, {}) / last;
  });
}

std::optional<Region> region_round(const Line& positions, const Region& extent,
                                   const Reprojection& reprojection) {
  if (positions.empty() || !std::ranges::all_of(positions, is_finite)) return std::nullopt;
  const bool in_degrees = reprojection.from_degrees;
  Region region = box_round(positions, in_degrees);
  Region all = extent;
  all.include(region);
  const double step =
      in_degrees ? 5 : std::max(all.high[0] - all.low[0], all.high[1] - all.low[1]) / 64;
  // The sides take turns, so that none shuts another in.
  std::array<bool, 4> has_moved{};
  for (std::array<bool, 4> is_open{true, true, true, true};
       std::ranges::count(is_open, true) > 0;) {
    for (std::size_t side = 0; side < 4; ++side) {
      if (!is_open[side]) continue;
      is_open[side] = widen(region, side / 2, side % 2 == 0 ? -1 : 1, step, extent, reprojection);
      has_moved[side] = has_moved[side] || is_open[side];
    }
  }
  // Points near a tear still need room.
  for (std::size_t side = 0; side < 4; ++side) {
    while (!has_moved[side] &&
           widen(region, side / 2, side % 2 == 0 ? -1 : 1, step / 16, extent, reprojection)) {
    }
  }
  Region whole = region;
  whole.low[0] = -180;
  whole.high[0] = 180;
  if (in_degrees && region.high[0] - region.low[0] > 359 && is_shown_truly(whole, reprojection))
    return whole;
  return is_shown_truly(region, reprojection) ? std::optional(region) : std::nullopt;
}

void cut_to(const Region& region, bool in_degrees, const LayerRef& layer) {
  const auto pieces_of = [&](const Line& path, bool is_ring) {
    if (!in_degrees) return parts_in(region, path, is_ring);
    std::vector<Line> pieces;
    const Line continuous = unwrapped(path, is_ring);
    if (continuous.empty()) return pieces;
    const auto [west, east] = std::ranges::minmax(continuous, {}, &Position::x);
    for (int turn = -3; turn <= 3; ++turn) {
      if (east.x + 360 * turn <= region.low[0] || west.x + 360 * turn >= region.high[0]) continue;
      Line copy = continuous;
      for (Position& position : copy) position.x += 360 * turn;
      for (Line& piece : parts_in(region, std::move(copy), is_ring))
        pieces.push_back(std::move(piece));
    }
    return pieces;
  };
  for (const Line& line : std::exchange(layer.lines, {})) {
    for (Line& piece : pieces_of(line, false)) layer.lines.push_back(std::move(piece));
  }
  for (const Polygon& polygon : std::exchange(layer.polygons, {})) {
    std::vector<Line> holes;
    for (const Line& hole : polygon.holes) {
      for (Line& piece : pieces_of(hole, true)) holes.push_back(std::move(piece));
    }
    for (Line& piece : pieces_of(polygon.outer, true))
      layer.polygons.push_back({std::move(piece), holes});
  }
}

}  // namespace geospanner::detail::routing
