// Writing a network on points as CSV, GAL or GWT; PLY and OBJ come with mesh_writers.hpp.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "common/edge_details.hpp"
#include "geospanner/edge.hpp"
#include "graphs/spatial_weights_writer.hpp"
#include "points/mesh_writers.hpp"
#include "points/point_file.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// The three fields that start a row of a table of edges. The length reads back exactly.
void append_edge_fields(std::string& text, std::uint64_t u, std::uint64_t v, double length,
                        char separator);

// In each below, `edges` join indices of points.points, and `threads` is as in Execution.

/// `u,v,length`, then `u_id,v_id` where the points have ids, and `kept` if that is given. Vertices
/// are numbered as in the point file, and lengths read back exactly. `separator` is a comma or a
/// tab.
void write_csv_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       unsigned threads = 0, char separator = ',',
                       const std::vector<bool>* kept = nullptr);

/// The same with commas, and a last column `WKT` with each edge's route as a linestring. The points
/// have two or three coordinates.
void write_wkt_network(Output& output, const PointFile& points, std::span<const Edge> edges,
                       const EdgeDetails& details, unsigned threads = 0);

/// GAL or GWT. The vertices are the points' ids, or else
/// count all the file's points from 1, as the programs that read these formats expect.
class NeighbourOutput {
 public:
  /// Throws Error for ids that the formats cannot hold.
  NeighbourOutput(Output& output, const PointFile& points);

  /// Returns a note for the summary, or nothing.
  std::string write(const PointFile& points, std::span<const Edge> edges, unsigned threads) const;

 private:
  std::string name_;
  SpatialWeightsWriter writer_;
};

}  // namespace geospanner::io
