// Ends that just miss a line, and lines that cross without joining.
#include <algorithm>

#include "geospanner/line_network.hpp"
#include "map/first_copies.hpp"
#include "map/segments.hpp"
#include "parallel.hpp"

namespace geospanner {
namespace detail::routing {
namespace {

double median_line_length(const Surface& surface, const Segments& segments) {
  std::vector<double> lengths;
  for (Vertex bend = 0; bend < segments.bends(); ++bend) {
    if (segments.starts_line(bend)) {
      lengths.push_back(0);
    } else {
      lengths.back() += surface.length(segments.places()[bend - 1], segments.places()[bend]);
    }
  }
  const auto middle = lengths.begin() + std::ssize(lengths) / 2;
  std::ranges::nth_element(lengths, middle);
  return *middle;
}

void find_near_misses(const Surface& surface, const Segments& segments, double snap,
                      LineDoubts& doubts) {
  const double reach = median_line_length(surface, segments) / 100;
  if (reach <= snap) return;
  const std::vector<Vertex> nodes = first_copies(segments.places());
  std::vector<bool> is_shared(nodes.size());
  for (Vertex bend = 0; bend < nodes.size(); ++bend) {
    if (nodes[bend] != bend) is_shared[bend] = is_shared[nodes[bend]] = true;
  }
  std::vector<double> gaps(nodes.size());
  parallel_each(nodes.size(), 1024, [&](std::size_t i) {
    const auto bend = static_cast<Vertex>(i);
    if (is_shared[bend] || !(segments.starts_line(bend) || segments.ends_line(bend))) return;
    const std::vector<Foot> feet = segments.lines_near(bend, reach);
    if (!feet.empty()) gaps[bend] = std::ranges::min(feet, {}, &Foot::distance).distance;
  });
  for (Vertex bend = 0; bend < nodes.size(); ++bend) {
    if (gaps[bend] <= snap) continue;
    ++doubts.near_misses;
    if (gaps[bend] <= doubts.widest_gap) continue;
    doubts.widest_gap = gaps[bend];
    doubts.widest_gap_at = segments.position(bend);
  }
}

void find_crossings(const Surface& surface, const Segments& segments, LineDoubts& doubts) {
  std::vector<Vertex> counts(segments.bends());
  parallel_each(counts.size(), 1024, [&](std::size_t i) {
    const auto bend = static_cast<Vertex>(i);
    if (!segments.ends_line(bend))
      counts[bend] = static_cast<Vertex>(segments.crossed_by(bend).size());
  });
  for (Vertex bend = 0; bend < counts.size(); ++bend) {
    if (counts[bend] > 0 && doubts.crossings == 0) {
      const Place* const own = &segments.places()[bend];
      const Place* const other = &segments.places()[segments.crossed_by(bend)[0]];
      const Place normal =
          cross(minus(other[1], other[0]), surface.is_globe() ? other[0] : Place{0, 0, 1});
      const Place step = minus(own[1], own[0]);
      doubts.first_crossing = surface.position(
          moved(own[0], dot(minus(other[0], own[0]), normal) / dot(step, normal), step));
    }
    doubts.crossings += counts[bend];
  }
}

}  // namespace
}  // namespace detail::routing

LineDoubts find_doubts(const PointSet& points, std::span<const Line> lines, double snap,
                       const Execution& execution) {
  return detail::with_threads(execution, [&] {
    const detail::routing::Surface surface(points);
    const detail::routing::Segments segments(surface, lines);
    LineDoubts doubts;
    if (segments.bends() == 0) return doubts;
    detail::routing::find_near_misses(surface, segments, snap, doubts);
    detail::routing::find_crossings(surface, segments, doubts);
    return doubts;
  });
}

}  // namespace geospanner
