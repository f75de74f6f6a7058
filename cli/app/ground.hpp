// The vertices of a command, and the ways that edges take between them.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "app/field_output.hpp"
#include "app/network_output.hpp"
#include "app/run.hpp"
#include "geospanner/line_network.hpp"
#include "geospanner/routed_spanner.hpp"

namespace geospanner::cli {

/// Edges are straight, or take the shortest routes on a map, or follow a layer of lines.
struct Ground {
  /// The points, and then `junctions` further vertices.
  PointFile file;
  /// With the map flags, or for a picture's background.
  Map map = {};
  /// With the map flags.
  std::optional<RoutedPoints> routed = {};
  /// Where the network is a layer of lines. Its vertices are those of `file`.
  std::optional<LineNetwork> lines = {};
  std::size_t junctions = 0;

  /// Calls `work` with what gives distances, a PointSet or RoutedPoints.
  template <class Work>
  auto with_points(const Work& work) const {
    return routed ? work(*routed) : work(file.points);
  }

  /// For people, as in "15 points and 700 junctions".
  std::string vertices_text() const;

  /// What a stretch is measured over, for people.
  const char* direct_ways() const { return routed ? "shortest allowed routes" : "straight lines"; }

  /// The way that each edge takes; none if all are straight. The edges are in the order of Edge.
  std::vector<Line> routes(std::span<const Edge> edges, const Execution& execution) const;

  /// The way along a path of one vertex or more, by the shortest edge at each step. The points have
  /// two coordinates.
  std::vector<Line> ways(std::span<const std::vector<Vertex>> paths,
                         const Execution& execution) const;

  /// Under --along, tells the report and the summary how much of the lines the edges use.
  void describe_use(std::span<const Edge> edges, Run& run) const;

  /// Writes a network on `file`, with its routes and the map added.
  void write(NetworkOutputs& outputs, Picture network, Run& run) const;

  /// Writes values of the vertices, with the routes and the map added.
  void write(FieldOutputs& outputs, FieldPicture picture, Vertex first_number, Run& run) const;
};

}  // namespace geospanner::cli
