// The POINTS argument of a command, with the flags that say how it is read.
#pragma once

#include <string>

#include "app/flags.hpp"
#include "app/run.hpp"
#include "formats/points/point_file.hpp"

namespace geospanner::cli {

struct PointInput {
  std::string path;
  PointReadOptions options;
  /// --crs, which overrides what the file says.
  std::string crs;

  /// The point flags and --crs, without the argument itself.
  Flags flags();

  /// For people: the file's name without its folder.
  std::string title() const;

  /// Reads the points and describes them in the summary and the report, whose vertices are from
  /// then on labelled as in the file, counting from `first_number`.
  PointFile read(Run& run, Vertex first_number = 0) const;
};

}  // namespace geospanner::cli
