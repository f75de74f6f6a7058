// A network, in whichever form it comes, on its points.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "edges/numbering.hpp"
#include "geospanner/io/networks.hpp"
#include "geospanner/routed_spanner.hpp"
#include "maps/line_ends.hpp"
#include "maps/placement.hpp"
#include "maps/shape_file.hpp"

namespace geospanner::io {
namespace {

bool has_gaps(const PointFile& points) {
  return points.file_points > points.points.size();
}

NumberedEdges read_list(ShapeFile& file, const Scene& scene, const EdgeReadOptions& options) {
  if (!has_gaps(scene.file)) return {read_edges(file.take_input(), scene.file, options)};
  file.keep_bytes();
  return read_in_own_numbering(scene.file, !scene.routed, [&](const PointFile& points) {
    return read_edges(file.take_input(), points, options, true);
  });
}

/// None unless the layer was written as a network on these points.
std::optional<NumberedEdges> list_in_layer(const Shapes& shapes, bool are_straight,
                                           const Scene& scene, const Execution& execution) {
  // Without a map, only the lines themselves know how long a bent edge is.
  if (shapes.numbered.empty() || !(scene.routed || are_straight)) return std::nullopt;
  const auto read = [&](const PointFile& points) {
    std::optional<EdgeFile> list = numbered_edges(shapes, points);
    if (!list) throw Error("u and v are not the ends of the lines");
    for (EdgeList* edges : {&list->edges, &list->kept})
      measure_edges(points.points, *edges, execution);
    list->notes = shapes.notes;
    list->notes.emplace_back("the edges are the fields u and v, which the lines agree with");
    list->lengths_fit = true;
    return std::move(*list);
  };
  try {
    return read_in_own_numbering(scene.file, true, read);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// None unless the table's own ends are the points at which its lines end. Street tables number
/// nodes of their own.
std::optional<NumberedEdges> list_that_agrees(ShapeFile& file, const Shapes& shapes,
                                              const Scene& scene, const EdgeReadOptions& options) {
  try {
    NumberedEdges read = read_list(file, scene, options);
    if (follow_lines(read.list.edges, shapes.lines,
                     (read.more_points ? *read.more_points : scene.file).points))
      return read;
  } catch (const Error&) {
    // It names vertices that the points do not have.
  }
  return std::nullopt;
}

NetworkFile network_of_list(NumberedEdges read, Scene scene, const std::string& name,
                            const EdgeReadOptions& options) {
  if (read.more_points) {
    read.more_points->first_number = scene.file.first_number;
    scene.file = std::move(*read.more_points);
    if (scene.routed) scene.routed.emplace(scene.file.points, scene.map, options.execution);
  }
  EdgeFile& list = read.list;
  NetworkFile network{std::move(scene), std::move(list.edges), std::move(list.kept),
                      std::move(list.notes)};
  if (!network.routed) return network;
  try {
    for (EdgeList* edges : {&network.edges, &network.kept})
      measure_edges(*network.routed, *edges, options.execution);
  } catch (const NoRoute& stranded) {
    const auto number = [&](Vertex v) {
      return network.file.number_of(v) + (options.one_based ? 1 : 0);
    };
    throw Error(fmt::format(
        "{}: {} leaves no route for the edge between {} and {}; remove that edge, or give the "
        "map that the edges were built on",
        name, leading_layer(network.map), number(stranded.edge.u), number(stranded.edge.v)));
  }
  return network;
}

}  // namespace

NetworkFile read_edges(const std::string& path, Scene scene, const EdgeReadOptions& options) {
  ShapeFile file(path, {.encoding = options.text.encoding, .execution = options.execution});
  if (!file.holds_shapes() && !file.lists_ends_and_lines()) {
    NumberedEdges list = read_list(file, scene, options);
    return network_of_list(std::move(list), std::move(scene), file.name(), options);
  }
  const bool lists_ends = !file.holds_shapes();
  if (lists_ends) file.keep_bytes();
  Shapes shapes = file.read(ShapeKind::lines);
  const bool are_straight =
      std::ranges::all_of(shapes.lines, [](const Line& line) { return line.size() == 2; });
  place_shapes(shapes, scene.file);
  if (lists_ends) {
    if (auto list = list_that_agrees(file, shapes, scene, options)) {
      return network_of_list(std::move(*list), std::move(scene), file.name(), options);
    }
    shapes.notes.emplace_back(
        "read by its geometry, as the numbers of its ends are not the points that its lines join");
  }
  if (auto list = list_in_layer(shapes, are_straight, scene, options.execution)) {
    return network_of_list(std::move(*list), std::move(scene), file.name(), options);
  }
  if (scene.routed) {
    throw Error(fmt::format(
        "{} does not go with {}, a layer of lines; drop the one, or give the other as a list of "
        "edges on the points",
        leading_layer(scene.map), file.name()));
  }
  NetworkFile network{
      scene_of_lines(std::move(scene.file), shapes, options.snap, options.execution)};
  network.edges = network.lines.value().graph.edges;
  std::ranges::sort(network.edges);
  return network;
}

NetworkFile read_edges(const std::string& path, PointFile points, const EdgeReadOptions& options) {
  return read_edges(path, Scene{std::move(points)}, options);
}

}  // namespace geospanner::io
