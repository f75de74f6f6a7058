#include "app/edge_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "app/line_input.hpp"
#include "formats/edges/edge_file.hpp"
#include "formats/maps/line_ends.hpp"
#include "formats/maps/placement.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

/// Puts a network, in whichever form it comes, on its points.
class NetworkReader {
 public:
  /// `label` is the summary's, which numbers the vertices from `first_number`.
  NetworkReader(Run& run, const EdgeInput& edges, const PointInput& points, const MapInput& map,
                const char* label, Vertex first_number)
      : run_(run),
        edges_(edges),
        points_(points),
        map_(map),
        label_(label),
        first_number_(first_number) {}

  NetworkInput read() const {
    Stopwatch stopwatch;
    const TextOptions& text = points_.options.text;
    NetworkInput network{map_.read(run_, points_.read(run_, first_number_), text.encoding)};
    ShapeFile file(edges_.path, {text.encoding});
    if (file.holds_shapes()) {
      read_layer(file, network);
    } else {
      const EdgeReadOptions options{edges_.one_based, text, run_.execution().threads};
      take_list(read_edges(file.take_input(), network.file, options), network);
    }
    run_.report.seconds.read = stopwatch.lap();
    return network;
  }

 private:
  void read_layer(ShapeFile& file, NetworkInput& network) const {
    const PointSet& points = network.file.points;
    if (points.dimension() < 2) require_mappable(points, file.name() + ", a layer of lines,");
    Shapes shapes = file.read(ShapeKind::lines);
    place_shapes(shapes, file.name(), network.file);
    // Without a map, only the lines themselves know how long a bent edge is.
    const auto is_straight = [](const Line& line) { return line.size() == 2; };
    const bool measurable = network.routed || std::ranges::all_of(shapes.lines, is_straight);
    if (auto list = measurable ? numbered_edges(shapes, network.file) : std::nullopt) {
      for (EdgeList* edges : {&list->edges, &list->kept})
        measure_edges(points, *edges, run_.execution());
      list->notes = std::move(shapes.notes);
      list->notes.emplace_back("the edges are the fields u and v, which the lines agree with");
      return take_list(std::move(*list), network);
    }
    map_.refuse_with(true, file.name() + ", a layer of lines",
                     "drop the one, or give the other as a list of edges on the points");
    add_lines(network, shapes, file.name(), map_.snap.value_or(0), first_number_, run_);
    network.edges = network.lines.value().graph.edges;
  }

  void take_list(EdgeFile list, NetworkInput& network) const {
    map_.refuse_idle_snap();
    const std::string name = input_name(edges_.path);
    const char* const numbering = !edges_.one_based    ? ""
                                  : first_number_ == 1 ? ", numbered from 1 there and below"
                                                       : ", numbered from 1 there";
    run_.summary.add(label_,
                     fmt::format("{} in {}{}", with_commas(list.edges.size()), name, numbering));
    run_.summary.add_notes(list.notes);
    network.edges = std::move(list.edges);
    network.kept = std::move(list.kept);
    if (!network.routed) return;
    try {
      for (EdgeList* edges : {&network.edges, &network.kept})
        measure_edges(*network.routed, *edges, run_.execution());
    } catch (const NoRoute& stranded) {
      const auto number = [&](Vertex v) {
        return network.file.number_of(v) + edges_.first_number();
      };
      throw UserError(fmt::format(
          "{}: {} leaves no route for the edge between {} and {}; remove that edge, or give the "
          "map that the edges were built on",
          name, map_.given(), number(stranded.edge.u), number(stranded.edge.v)));
    }
  }

  Run& run_;
  const EdgeInput& edges_;
  const PointInput& points_;
  const MapInput& map_;
  const char* label_;
  Vertex first_number_;
};

NetworkInput read_kept_alone(Run& run, const std::string& path, const PointInput& points,
                             const MapInput& map) {
  map.refuse_with(true, "--keep without POINTS", "drop it, or give points and a list of edges");
  points.refuse_without_points();
  const PointReadOptions& given = points.options;
  if (!given.columns.empty()) {
    throw UserError("--columns names the coordinates of points, and there are none; drop it");
  }
  ShapeFile file(path, {given.text.encoding, given.format, given.layer});
  if (!file.holds_shapes()) {
    throw UserError(
        file.name() +
        ": without POINTS, --keep takes a layer of lines; give the points that these edges join");
  }
  NetworkInput network{read_lone_lines(file, {map.snap, given.metric, points.crs}, run)};
  network.edges = network.lines.value().graph.edges;
  return network;
}

}  // namespace

Flag EdgeInput::one_based_flag() {
  return switch_flag("--one-based", "EDGES numbers the vertices from 1", one_based);
}

NetworkInput EdgeInput::read(Run& run, const PointInput& points, const MapInput& map) const {
  NetworkInput network = NetworkReader(run, *this, points, map, "edges", first_number()).read();
  if (const auto& lines = network.lines) {
    network.edges.insert(network.edges.end(), lines->links.begin(), lines->links.end());
    std::ranges::sort(network.edges);
  }
  return network;
}

NetworkInput EdgeInput::read_kept(Run& run, const PointInput& points, const MapInput& map) const {
  if (path.empty()) {
    map.refuse_idle_snap();
    return {map.read(run, points.read(run), points.options.text.encoding)};
  }
  NetworkInput network = points.path.empty()
                             ? read_kept_alone(run, path, points, map)
                             : NetworkReader(run, *this, points, map, "keep", 0).read();
  if (network.lines) std::ranges::sort(network.edges);
  return network;
}

}  // namespace geospanner::cli
