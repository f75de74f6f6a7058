#include "map/outlines.hpp"

#include <algorithm>
#include <utility>

#include "cgal/constrained_triangulation.hpp"
#include "map/first_copies.hpp"
#include "parallel.hpp"

namespace geospanner::detail::routing {
namespace {

/// Calls visit(ring, number of its polygon, whether it is a hole).
template <class Visit>
void for_each_ring(const Map& map, const Visit& visit) {
  std::size_t number = 0;
  for (const std::vector<Polygon>* layer : {&map.avoid, &map.within}) {
    for (const Polygon& polygon : *layer) {
      visit(polygon.outer, number, false);
      for (const Line& hole : polygon.holes) visit(hole, number, true);
      ++number;
    }
  }
}

}  // namespace

std::vector<Vertex> nodes_between(const Flat& a, const Flat& b, double rounding,
                                  std::span<const Flat> flats, const BoxTree& tree) {
  const Flat step{b[0] - a[0], b[1] - a[1]};
  const auto aside = [&](double x, double y) {
    return step[0] * (y - a[1]) - step[1] * (x - a[0]);
  };
  const double width = rounding * Euclidean<2>::length(a, b);
  // Within the side's own box, this covers the rounding of `aside` too.
  const double wide = width + 1e-14 * std::abs(step[0] * step[1]) + 1e-300;
  const std::size_t axis = std::abs(step[0]) >= std::abs(step[1]) ? 0 : 1;

  const auto meets = [&](const Box<Place>& box) {
    Flat low, high;
    for (std::size_t k = 0; k < 2; ++k) {
      low[k] = std::max(box.low[k], std::min(a[k], b[k]) - rounding);
      high[k] = std::min(box.high[k], std::max(a[k], b[k]) + rounding);
      if (low[k] > high[k]) return false;
    }
    const auto [least, most] = std::minmax({aside(low[0], low[1]), aside(low[0], high[1]),
                                            aside(high[0], low[1]), aside(high[0], high[1])});
    return least <= wide && most >= -wide;
  };
  std::vector<Vertex> nodes;
  tree.visit_meeting(meets, [&](Vertex node) {
    const Flat& p = flats[node];
    if (p[axis] <= std::min(a[axis], b[axis]) || p[axis] >= std::max(a[axis], b[axis])) return;
    if (rounding > 0 ? std::abs(aside(p[0], p[1])) <= width : turn(a, b, p) == 0) {
      nodes.push_back(node);
    }
  });
  std::ranges::sort(nodes, {}, [&](Vertex node) { return std::pair(flats[node][axis], node); });
  if (step[axis] < 0) std::ranges::reverse(nodes);
  return nodes;
}

std::vector<Position> all_positions(const Surface& surface, const PointSet& points,
                                    const Map& map) {
  std::vector<Position> positions;
  positions.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) positions.push_back(position_of(points, i));
  for_each_ring(map, [&](const Line& ring, std::size_t number, bool) {
    const bool avoided = number < map.avoid.size();
    surface.require_positions(ring, avoided ? "obstacle" : "allowed polygon",
                              avoided ? number : number - map.avoid.size());
    positions.insert(positions.end(), ring.begin(), ring.end());
  });
  return positions;
}

Outlines::Outlines(const Chart& chart, std::span<const Position> positions, std::size_t points,
                   const Map& map)
    : obstacles_(map.avoid.size()), is_enclosed_(!map.within.empty()) {
  std::vector<Place> charted(positions.size());
  parallel_each(positions.size(), 1 << 12, [&](std::size_t i) {
    charted[i] = box_of(chart.flat(chart.surface().place(positions[i]))).low;
  });
  std::vector<Vertex> nodes = first_copies(charted);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i] != i) {
      nodes[i] = nodes[nodes[i]];
      continue;
    }
    nodes[i] = static_cast<Vertex>(flats_.size());
    flats_.push_back({charted[i][0], charted[i][1]});
    positions_.push_back(positions[i]);
  }

  const Vertex* next = nodes.data() + points;
  nodes_of_points_.assign(std::as_const(nodes).data(), next);
  for_each_ring(map, [&](const Line& line, std::size_t polygon, bool is_hole) {
    std::vector<Vertex> ring(next, next + line.size());
    next += line.size();
    if (!ring.empty()) ring.push_back(ring[0]);
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 3) rings_.push_back({std::move(ring), polygon, is_hole});
  });
  if (rings_.empty()) return;
  cut_sides(chart);
  index_rings();
}

void Outlines::cut_sides(const Chart& chart) {
  std::vector<Box<Place>> boxes;
  boxes.reserve(flats_.size());
  for (const Flat& flat : flats_) boxes.push_back(box_of(flat));
  const BoxTree tree(boxes);
  parallel_each(rings_.size(), 1, [&](std::size_t i) {
    std::vector<Vertex> cut{rings_[i].nodes[0]};
    for (const Vertex to : std::span(rings_[i].nodes).subspan(1)) {
      // A side that two rings share is cut alike, whichever way they run.
      const Vertex from = cut.back();
      const Flat& a = flats_[std::min(from, to)];
      const Flat& b = flats_[std::max(from, to)];
      std::vector<Vertex> between =
          nodes_between(a, b, std::max(chart.rounding(a), chart.rounding(b)), flats_, tree);
      if (from > to) std::ranges::reverse(between);
      cut.insert(cut.end(), between.begin(), between.end());
      cut.push_back(to);
    }
    rings_[i].nodes = std::move(cut);
  });
}

void Outlines::index_rings() {
  std::vector<Box<Place>> ring_boxes(rings_.size());
  parallel_each(rings_.size(), 1, [&](std::size_t i) {
    const std::vector<Vertex>& nodes = rings_[i].nodes;
    std::vector<Box<Place>> boxes;
    ring_boxes[i] = box_of(flats_[nodes[0]]);
    for (std::size_t k = 1; k < nodes.size(); ++k) {
      boxes.push_back(box_of(flats_[nodes[k]]));
      ring_boxes[i].include(boxes.back());
      boxes.back().include(box_of(flats_[nodes[k - 1]]));
    }
    rings_[i].sides = BoxTree(boxes);
  });
  ring_tree_ = BoxTree(ring_boxes);
}

std::vector<Link> Outlines::sides() const {
  std::vector<std::pair<Vertex, Vertex>> ends;
  for (const Ring& ring : rings_) {
    for (std::size_t k = 1; k < ring.nodes.size(); ++k) {
      ends.emplace_back(std::minmax(ring.nodes[k - 1], ring.nodes[k]));
    }
  }
  std::sort(ends.begin(), ends.end());
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  std::vector<Link> sides;
  sides.reserve(ends.size());
  for (const auto& [a, b] : ends) sides.push_back({a, b});
  return sides;
}

bool Outlines::winds_around(const Ring& ring, const Flat& flat) const {
  int winding = 0;
  const auto meets_ray = [&](const Box<Place>& box) {
    return box.low[1] <= flat[1] && flat[1] <= box.high[1] && flat[0] <= box.high[0];
  };
  ring.sides.visit_meeting(meets_ray, [&](std::size_t side) {
    const Flat& a = flats_[ring.nodes[side]];
    const Flat& b = flats_[ring.nodes[side + 1]];
    const int rise = static_cast<int>(b[1] > flat[1]) - static_cast<int>(a[1] > flat[1]);
    if (rise != 0 && turn(a, b, flat) == rise) winding += rise;
  });
  return winding != 0;
}

bool Outlines::allows(const Flat& flat) const {
  std::vector<std::size_t> around;
  const auto holds = [&](const Box<Place>& box) {
    return least_length(Euclidean<3>{}, box_of(flat).low, box) == 0;
  };
  ring_tree_.visit_meeting(holds, [&](std::size_t ring) {
    if (winds_around(rings_[ring], flat)) around.push_back(ring);
  });
  // A polygon's holes follow its outer ring.
  std::ranges::sort(around);
  bool allowed = !is_enclosed_;
  for (std::size_t i = 0; i < around.size(); ++i) {
    const Ring& ring = rings_[around[i]];
    const bool in_hole = i + 1 < around.size() && rings_[around[i + 1]].polygon == ring.polygon;
    if (ring.is_hole || in_hole) continue;
    if (ring.polygon < obstacles_) return false;
    allowed = true;
  }
  return allowed;
}

}  // namespace geospanner::detail::routing
