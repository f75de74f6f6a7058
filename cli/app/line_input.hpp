// A layer of lines as a network.
#pragma once

#include <optional>
#include <string>

#include "app/ground.hpp"
#include "app/run.hpp"
#include "formats/maps/shape_file.hpp"

namespace geospanner::cli {

// Each throws UserError, and describes what it has done in the summary and the report.

/// Joins lines that are in the coordinates of the points, from the file `name`. Their ends and
/// junctions become vertices of `ground`, numbered after all the points of its file and labelled as
/// those are, from `first_number`.
void add_lines(Ground& ground, const Shapes& shapes, const std::string& name, double snap,
               Vertex first_number, Run& run);

/// The flags that describe a layer of lines where there are no points.
struct LoneLineOptions {
  std::optional<double> snap = {};
  std::optional<Metric> metric = {};
  /// --crs, which overrules the file.
  std::string crs = {};
};

/// Reads and joins lines that stand alone, and so settle the metric and the coordinate system.
Ground read_lone_lines(ShapeFile& file, const LoneLineOptions& options, Run& run);

/// The size, weight and degree of the lines of `ground`, without the links, beside the minimum
/// spanning tree of the points. Nothing is checked.
Assessment measures_of_lines(const Ground& ground, Run& run);

}  // namespace geospanner::cli
