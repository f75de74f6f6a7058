#include "maps/doubts.hpp"

#include <fmt/format.h>

#include <cmath>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

std::string first_points(const PointFile& file, std::span<const Vertex> points) {
  constexpr std::size_t most_listed = 5;
  std::vector<std::string> names;
  for (const Vertex v : points.first(std::min(points.size(), most_listed)))
    names.push_back(point_text(file, v));
  return join_with(names, ", ") + (points.size() > most_listed ? ", ..." : "");
}

/// The next number above `length` that has two digits.
std::string rounded_up(double length) {
  const double last_digit = std::pow(10, std::floor(std::log10(length)) - 1);
  return fmt::format("{:.3g}", (std::floor(length / last_digit + 1e-6) + 1) * last_digit);
}

}  // namespace

std::string point_text(const PointFile& file, Vertex v) {
  const bool has_id = !file.ids.empty() && !file.ids[v].empty();
  return fmt::format("point {}{}", file.number_of(v) + file.first_number,
                     has_id ? " (" + file.ids[v] + ")" : "");
}

void note_cut_off_points(Scene& scene) {
  const RoutedPoints& routed = scene.routed.value();
  if (!routed.outside().empty()) {
    scene.notes.push_back(
        fmt::format("no edge for {} {}: {}", count_of(routed.outside().size(), "point"),
                    scene.map.within.empty() ? "inside an obstacle" : "outside the allowed area",
                    first_points(scene.file, routed.outside())));
  }
  if (const std::vector<Vertex> stranded = routed.stranded(); !stranded.empty()) {
    scene.notes.push_back(fmt::format(
        "no route from the largest group to {}{}: {}", count_of(stranded.size(), "point"),
        scene.map.along.empty() ? "" : " whose nearest line is not joined to its lines",
        first_points(scene.file, stranded)));
  }
}

void note_doubtful_lines(Scene& scene, std::span<const Line> lines, double snap,
                         const Execution& execution) {
  if (lines.empty()) return;
  const auto [near_misses, gap, gap_at, crossings, crossing_at] =
      find_doubts(scene.file.points, lines, snap, execution);
  if (near_misses > 0) {
    scene.notes.push_back(fmt::format(
        "loose ends that just miss a line: {}, by up to {:.2g} (at {:.9g} {:.9g}); {} joins them",
        with_commas(near_misses), gap, gap_at.x, gap_at.y, option("snap", rounded_up(gap))));
  }
  if (crossings > 0) {
    scene.notes.push_back(
        fmt::format("crossings that are taken as bridges, as the lines share no position there: {} "
                    "(as at {:.9g} {:.9g})",
                    with_commas(crossings), crossing_at.x, crossing_at.y));
  }
}

}  // namespace geospanner::io
