// The POINTS argument of a command, with the flags that say how it is read.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/flags.hpp"
#include "app/run.hpp"
#include "geospanner/io/points.hpp"

namespace geospanner::cli {

struct PointInput {
  std::string path;
  PointReadOptions options = {};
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

  std::vector<std::string> paths() const;

  PointFile read(Run& run) const;

  /// Tells the summary and the report that `count` points take part, of `all` that are like those
  /// of `file`.
  void describe(const PointFile& file, std::size_t count, std::size_t all, Run& run) const;

  /// Where a graph or lines take the place of points: refuses the flags that only points have.
  void refuse_without_points() const;
};

Flag crs_flag(std::string help, std::optional<std::string>& into);

/// Tells the summary and the report the metric and the unit, and the notes of `file`.
void describe_metric(const PointFile& file, Run& run);

}  // namespace geospanner::cli
