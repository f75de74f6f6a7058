// The EDGES argument of a command, or --keep: a network on points, from any tool.
#pragma once

#include <string>

#include "app/flags.hpp"
#include "app/ground.hpp"
#include "app/map_input.hpp"
#include "app/point_input.hpp"
#include "app/run.hpp"

namespace geospanner::cli {

struct NetworkInput : Ground {
  /// In the order of Edge. Those of a list have no repeats. Of a layer of lines these are its
  /// pieces, loops and parallel ones included, and the points' links unless it is to be kept.
  EdgeList edges = {};
  /// Those that a list marks as kept, as the outputs of --keep do.
  EdgeList kept = {};
};

struct EdgeInput {
  std::string path;
  bool one_based = false;

  Flag one_based_flag();
  Vertex first_number() const { return one_based ? 1 : 0; }

  /// Reads the points, the map and then the edges, and describes them in the summary and the
  /// report.
  NetworkInput read(Run& run, const PointInput& points, const MapInput& map) const;

  /// The same for --keep. There may be no path, and so no edges, or a layer of lines and no points.
  /// The summary counts from 0, as the outputs do.
  NetworkInput read_kept(Run& run, const PointInput& points, const MapInput& map) const;
};

}  // namespace geospanner::cli
