#include "app/edge_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "app/scene_summary.hpp"
#include "maps/shape_file.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

/// `label` is the summary's, which numbers the vertices from `first_number`.
NetworkFile read_on_points(Run& run, const EdgeInput& edges, const PointInput& points,
                           const MapInput& map, const char* label, Vertex first_number) {
  const Stopwatch stopwatch;
  PointFile file = points.read(run);
  file.first_number = first_number;
  NetworkFile network{map.read(run, std::move(file), points.options.text.encoding)};
  if (!edges.path.empty()) {
    network =
        read_edges(edges.path, std::move(network),
                   {edges.one_based, points.options.text, run.execution(), map.snap.value_or(0)});
  }
  run.report.seconds.read = stopwatch.seconds();
  describe_scene(network, points, run);
  if (network.lines) return network;
  map.refuse_idle_snap();
  if (edges.path.empty()) return network;
  const char* const numbering = !edges.one_based    ? ""
                                : first_number == 1 ? ", numbered from 1 there and below"
                                                    : ", numbered from 1 there";
  run.summary.add(label, fmt::format("{} in {}{}", with_commas(network.edges.size()),
                                     input_name(edges.path), numbering));
  run.summary.add_notes(network.notes);
  return network;
}

NetworkFile read_kept_alone(Run& run, const std::string& path, const PointInput& points,
                            const MapInput& map) {
  map.refuse_with(true, "--keep without POINTS", "drop it, or give points and a list of edges");
  points.refuse_without_points();
  const PointReadOptions& given = points.options;
  if (!given.columns.empty()) {
    throw Error("--columns names the coordinates of points, and there are none; drop it");
  }
  const Stopwatch stopwatch;
  ShapeFile file(path, {given.text.encoding, given.format, given.layer, run.execution()});
  if (!file.holds_shapes()) {
    throw Error(
        file.name() +
        ": without POINTS, --keep takes a layer of lines; give the points that these edges join");
  }
  Shapes lines = file.read(ShapeKind::lines);
  PointFile none = no_points_for(lines, given);
  NetworkFile network{
      scene_of_lines(std::move(none), lines, map.snap.value_or(0), run.execution())};
  run.report.seconds.read = stopwatch.seconds();
  describe_scene(network, points, run);
  return network;
}

}  // namespace

Flag EdgeInput::one_based_flag() {
  return switch_flag("--one-based", "EDGES numbers the vertices from 1", one_based);
}

NetworkFile EdgeInput::read(Run& run, const PointInput& points, const MapInput& map) const {
  NetworkFile network = read_on_points(run, *this, points, map, "edges", first_number());
  if (const auto& lines = network.lines) {
    network.edges.insert(network.edges.end(), lines->links.begin(), lines->links.end());
    std::ranges::sort(network.edges);
  }
  return network;
}

NetworkFile EdgeInput::read_kept(Run& run, const PointInput& points, const MapInput& map) const {
  if (path.empty()) map.refuse_idle_snap();
  NetworkFile network = points.path.empty() ? read_kept_alone(run, path, points, map)
                                            : read_on_points(run, *this, points, map, "keep", 0);
  if (network.lines) std::ranges::sort(network.edges = network.built());
  return network;
}

}  // namespace geospanner::cli
