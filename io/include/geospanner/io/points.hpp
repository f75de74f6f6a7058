// Points from tables, point clouds and GIS files, or from such data in memory.
//
//     const geospanner::PointSet points = geospanner::io::read_points("scan.laz").points;
//
// Here and in the headers beside it, "-" is standard input or output, a fault throws Error, and
// Execution::progress can cancel.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/io/conversion.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/io/text_options.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::io {

struct LengthUnit {
  /// In the plural: "metres", "US survey feet".
  std::string name;
  double metres = 1;
  /// A bare "ft" is written for the international foot and for the US survey foot alike.
  bool any_foot = false;
};

/// Points that have a position, but that the file marks as no measurement, as LAS withholds some.
struct SetAside {
  /// Ascending, as in PointFile.
  std::vector<Vertex> numbers = {};
  std::vector<double> coordinates = {};
  std::vector<std::string> ids = {};
  /// What the notes call one, as in "withheld point".
  std::string noun = {};
};

/// A point that is left out keeps its number in the file. In memory, an edge joins indices of
/// `points`; in files, it joins those numbers.
struct PointFile {
  /// The points that take part, in file order.
  PointSet points = {};
  /// The number in the file of each of `points`, ascending; empty when none was left out.
  std::vector<Vertex> numbers = {};
  /// How many points the file holds, those left out included.
  std::size_t file_points = points.size();
  /// One for each of `points` under the option `id`, in UTF-8; otherwise empty.
  std::vector<std::string> ids = {};
  /// The coordinate columns that were used.
  std::vector<std::string> columns = {};
  /// The coordinate system as WKT or "EPSG:n"; empty when unknown.
  std::string crs = {};
  /// For people: what was left out or inferred, and why.
  std::vector<std::string> notes = {};
  /// Of x and y, and so of lengths; none for degrees, or when unknown. It can overrule that of
  /// `crs`.
  std::optional<LengthUnit> unit = {};
  /// Of the heights as they are in `points`, which is `unit` wherever that is known.
  std::optional<LengthUnit> height_unit = {};
  /// What the file's heights were multiplied by.
  double height_scale = 1;
  SetAside set_aside = {};
  /// The path and the option `id` that it was read with, which some outputs refer to.
  std::string source = {};
  std::string id_column = {};
  /// The projected system that the file is in, if the metric has made degrees of its points.
  std::string converted_from = {};
  /// What later notes call the file's first point.
  Vertex first_number = 0;

  /// The number that the user knows points[v] by.
  Vertex number_of(Vertex v) const { return numbers.empty() ? v : numbers[v]; }

  /// The reverse, for a number below file_points; none if that point was left out.
  std::optional<Vertex> vertex_numbered(Vertex number) const {
    if (points.size() == file_points) return number;
    const auto found = std::lower_bound(numbers.begin(), numbers.end(), number);
    if (found == numbers.end() || *found != number) return std::nullopt;
    return found - numbers.begin();
  }
};

/// In fractions of a file's points, from 0 to 1. Portions that meet leave no point between them.
struct Portion {
  double from = 0;
  double to = 1;
};

struct PointReadOptions {
  /// Empty to go by name and content.
  std::string format = {};
  /// The coordinates, by heading or by number from 1.
  std::vector<std::string> columns = {};
  /// Only so many coordinates are used.
  std::optional<std::size_t> dims = {};
  /// The column or field that names each point.
  std::string id = {};
  /// Of a GIS file.
  std::string layer = {};
  /// Only these classes of LAS take part.
  std::vector<int> classes = {};
  /// By default the sphere for longitude and latitude, and otherwise Euclidean. The sphere converts
  /// projected points to degrees.
  std::optional<Metric> metric = {};
  TextOptions text = {};
  /// Overrules the file: an EPSG code, WKT, or anything else that PROJ takes.
  std::optional<std::string> crs = {};
  /// Leaves out points that are half filled or not numbers, which are otherwise an error.
  bool skip_invalid = false;
  /// Multiplies the heights, whatever the file says of their unit.
  std::optional<double> z_scale = {};
  Execution execution = {};
  /// Whether the file is a tile of a larger cloud, and so may well have none of `classes`.
  bool one_of_several = false;
  /// Only these points of a LAS, LAZ, PLY or NumPy file are read, as if they were the whole file.
  std::optional<Portion> portion = {};
  Converter converter = {};
};

/// A file, or a folder whose files are the tiles of one cloud.
PointFile read_points(const std::string& path, const PointReadOptions& options = {});

/// Several of those as one cloud, numbered on through the files in the byte order of their names.
PointFile read_tiles(const std::vector<std::string>& paths, const PointReadOptions& options = {});

/// It has either numbers or texts. NaN and an empty text are missing values.
struct Column {
  std::string name;
  std::vector<double> numbers = {};
  std::vector<std::string> texts = {};
  /// Whether the numbers are of an integer type, as counts and ids are.
  bool integers = false;
};

struct Table {
  /// All of one length.
  std::vector<Column> columns;
  /// Where all columns are numbers and no heading names a coordinate, a doubt about which they are
  /// is a note rather than an error, and all are taken.
  bool all_if_in_doubt = false;
};

/// What read_points gives for that table in a file. Row i is point number i.
PointFile points_of(const Table& table, const PointReadOptions& options = {});

/// The same for an array with `dimension` numbers in each row. A row of NaN has no position.
PointFile points_of(std::size_t dimension, std::vector<double> rows,
                    const PointReadOptions& options = {});

/// The same for the points of a GIS layer: x, y and a height or NaN, in the system `crs`, which may
/// be empty.
PointFile points_of_layer(std::vector<double> xyz, const std::string& crs,
                          const PointReadOptions& options = {});

/// So that they read back exactly: as csv, tsv, txt, xyz, ply, obj or npy, by the extension. Each
/// writer leaves an older file whole unless it succeeds.
void write_points(const std::string& path, const PointSet& points, const Execution& execution = {});

}  // namespace geospanner::io
