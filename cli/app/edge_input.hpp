// The EDGES argument of a command, or --keep: a network on points, from any tool.
#pragma once

#include <string>

#include "app/flags.hpp"
#include "app/map_input.hpp"
#include "app/point_input.hpp"
#include "app/run.hpp"
#include "geospanner/io/networks.hpp"

namespace geospanner::cli {

struct EdgeInput {
  std::string path;
  bool one_based = false;

  Flag one_based_flag();
  Vertex first_number() const { return one_based ? 1 : 0; }

  /// Reads the points, the map and then the edges, and describes them in the summary and the
  /// report. The edges of a layer of lines include the points' links.
  NetworkFile read(Run& run, const PointInput& points, const MapInput& map) const;

  /// The same for --keep. There may be no path, and so no edges, or a layer of lines and no points.
  /// The summary counts from 0, as the outputs do.
  NetworkFile read_kept(Run& run, const PointInput& points, const MapInput& map) const;
};

}  // namespace geospanner::cli
