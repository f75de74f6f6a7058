// Reading points from a file of any supported format.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/common/numbered_points.hpp"
#include "formats/points/portion.hpp"
#include "geospanner/point_set.hpp"
#include "io/input.hpp"
#include "io/text_options.hpp"

namespace geospanner::cli {

/// The flags that say how a point file is read.
struct PointReadOptions {
  std::string format = {};                ///< --format; empty to go by name and content
  std::vector<std::string> columns = {};  ///< --columns, as names or numbers from 1
  std::optional<std::size_t> dims = {};   ///< --dims
  std::string id = {};                    ///< --id
  std::string layer = {};                 ///< --layer
  std::vector<int> classes = {};          ///< --classes
  std::optional<Metric> metric = {};      ///< --metric
  TextOptions text = {};                  ///< --encoding, --separator, --decimal, --header
  std::optional<std::string> crs = {};    ///< --crs, which overrules the file
  bool skip_invalid = false;              ///< --skip-invalid
  std::optional<double> z_scale = {};     ///< --z-scale, which overrules the units of the file
  unsigned threads = 0;                   ///< --threads
  /// Whether the file is a tile of a larger cloud, and so may well have none of --classes.
  bool one_of_several = false;
  /// Only these points of a LAS, LAZ, PLY or NumPy file are read, as if they were the whole file.
  std::optional<Portion> portion = {};
};

/// "-" is standard input. Throws UserError.
PointFile read_points(const std::string& path, const PointReadOptions& options);

/// The same for input that is already open, in any format but those of GIS.
PointFile read_points(Input input, const PointReadOptions& options);

/// What --format takes, but for the GIS formats.
std::vector<std::string> point_format_names();

/// The one of those that a lower-case extension or other name stands for; empty if none.
std::string_view point_format_named(std::string_view name);

}  // namespace geospanner::cli
