// The POINTS argument of a command, with the flags that say how it is read.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/flags.hpp"
#include "app/run.hpp"
#include "formats/points/point_file.hpp"
#include "formats/points/tiles/tile_list.hpp"

namespace geospanner::cli {

struct PointInput {
  std::string path;
  PointReadOptions options;
  /// --crs, which overrides what the file says.
  std::string crs;
  /// The files or folders after the first, where the command takes several.
  std::vector<std::string> more_paths = {};

  /// The argument POINTS, for one or more files or folders.
  Flag several_files();

  /// For Run: the point files, those in folders too, and `others`.
  std::vector<std::string> files_and(std::vector<std::string> others) const;

  /// The point flags and --crs, without the argument itself.
  Flags flags();

  /// For people: the name of the file or folder, without what leads to it.
  std::string title() const;

  TileList tiles() const;

  /// `options` with --crs, which is checked, and --threads.
  PointReadOptions options_for(Run& run) const;

  /// Tells the summary and the report of `count` points that are like those of `file`.
  void describe(const PointFile& file, std::size_t count, Run& run) const;

  /// Reads the points and describes them in the summary and the report, whose vertices are from
  /// then on labelled as in the file, counting from `first_number`.
  PointFile read(Run& run, Vertex first_number = 0) const;

  /// Where a graph or lines take the place of points: refuses the flags that only points have.
  void refuse_without_points() const;
};

Flag crs_flag(std::string help, std::string& into);

/// Throws UserError for a system that is not known, or does not fit --metric.
void check_crs_flag(const std::string& crs, std::optional<Metric> metric);

/// Tells the summary and the report the metric and the unit, and the notes of `file`.
void describe_metric(const PointFile& file, Run& run);

/// The vertices' numbers in the file, counting from `first_number`.
VertexLabel labels_of(const PointFile& file, Vertex first_number);

}  // namespace geospanner::cli
