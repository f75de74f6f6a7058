#include "maps/shape_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <utility>

#include "common/detection.hpp"
#include "common/unread_formats.hpp"
#include "geospanner/io/error.hpp"
#include "gis/gis_source.hpp"
#include "maps/shape_table.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr ShapeKind all_kinds[] = {ShapeKind::polygons, ShapeKind::lines, ShapeKind::points};

/// Graphs are saved as JSON too.
bool looks_like_geojson(Input& input) {
  const std::string_view start = input.peek_at_most(1 << 16);
  return start.find("\"coordinates\"") != start.npos || start.find("\"Feature") != start.npos;
}

void require_kind(const Shapes& shapes, ShapeKind wanted) {
  const std::string& name = shapes.name;
  if (shapes.count(wanted) > 0) return;
  for (const ShapeKind kind : all_kinds) {
    if (shapes.count(kind) == 0) continue;
    const char* const tool = wanted == ShapeKind::polygons ? "Buffer"
                             : kind == ShapeKind::polygons ? "Polygons to Lines"
                                                           : "Points to Path";
    throw Error(fmt::format(
        "{}: it holds {}, but {} are needed; give another layer, or make them with QGIS's {}", name,
        plural_of(kind), plural_of(wanted), tool));
  }
  throw Error(fmt::format(
      "{}: {}; give a GIS file of {}, or a table with well-known text such as {}", name,
      shapes.blanks > 0 || !shapes.crs.empty() ? "the layer is empty"
                                               : "it is empty, or holds no geometry",
      plural_of(wanted),
      wanted == ShapeKind::lines ? "LINESTRING (0 0, 4 3)" : "POLYGON ((0 0, 4 0, 4 3, 0 0))"));
}

}  // namespace

void keep_only(ShapeKind wanted, Shapes& shapes) {
  require_kind(shapes, wanted);
  for (const ShapeKind kind : all_kinds) {
    if (kind == wanted || shapes.count(kind) == 0) continue;
    shapes.notes.push_back(fmt::format("{}, which are not used: {}", plural_of(kind),
                                       with_commas(shapes.count(kind))));
  }
  if (shapes.blanks > 0) {
    shapes.notes.push_back("features or rows with no geometry: " + with_commas(shapes.blanks));
  }
  if (wanted == ShapeKind::lines) {
    shapes.polygons.clear();
  } else {
    shapes.lines.clear();
    shapes.numbered.clear();
  }
}

std::string without_layer(const std::string& argument) {
  std::error_code ignored;
  if (std::filesystem::exists(argument, ignored)) return argument;
  for (std::size_t at = argument.find(':'); at != std::string::npos;
       at = argument.find(':', at + 1)) {
    std::string path = argument.substr(0, at);
    if (is_gis_format(extension_of(path))) return path;
  }
  return argument;
}

ShapeFile::ShapeFile(const std::string& argument, ShapeReadOptions options)
    : path_(without_layer(argument)), name_(input_name(argument)), options_(std::move(options)) {
  if (path_ != argument) options_.layer = argument.substr(path_.size() + 1);
  options_.format = lower(options_.format);
  const bool by_name = options_.format.empty();
  const std::string format = by_name ? extension_of(path_) : options_.format;
  gis_ = find_gis_format(format);
  // Graphs are saved under these two names as well.
  if (gis_ != nullptr && !(by_name && is_one_of(format, "json gml"))) return;
  Input& input = input_.emplace(Input::open(path_, options_.execution));
  if (format == "gml" && format_by_content(input) == "xml") {
    input_.reset();  // GDAL needs the path, for the schema beside it.
    return;
  }
  if (format == "gml") gis_ = nullptr;
  if (by_name && gis_ == nullptr) gis_ = find_gis_format(format_by_content(input));
  if (gis_ == nullptr) refuse_unread_layer(input.name(), input.peek_at_most(examined_bytes));
}

bool ShapeFile::holds_shapes() {
  if (!input_) return true;
  if (gis_ != nullptr)
    return gis_->title != std::string_view("GeoJSON") || looks_like_geojson(*input_);
  const std::string& format = options_.format;
  return format == "wkt" || (format.empty() && extension_of(path_) == "wkt") ||
         table() == TableOf::shapes;
}

bool ShapeFile::lists_ends_and_lines() {
  return gis_ == nullptr && table() == TableOf::ends_and_shapes;
}

TableOf ShapeFile::table() {
  const bool may_be_table = options_.format.empty() || is_one_of(options_.format, "csv tsv txt");
  return may_be_table ? what_table_holds(input_.value(), options_.encoding) : TableOf::other;
}

Input ShapeFile::take_input() {
  if (bytes_) return Input::from_bytes(name_, *bytes_);
  return input_ ? *std::exchange(input_, std::nullopt) : Input::open(path_, options_.execution);
}

void ShapeFile::keep_bytes() {
  std::error_code ignored;
  if (path_ == "-" || !std::filesystem::is_regular_file(path_, ignored))
    bytes_ = take_input().take_all();
}

Shapes ShapeFile::read_layer(ShapeKind wanted) {
  GisSource source{*gis_, {}, {}, options_.layer, {}, pulse_of(options_.execution, "read")};
  if (input_) {
    attach(source, *input_);
  } else {
    attach(source, path_);
  }
  try {
    return gis_module().read_shapes(source, wanted);
  } catch (const Error& error) {
    throw Error(name_ + ": " + error.what());
  }
}

Shapes ShapeFile::read(ShapeKind wanted) {
  if (gis_ == nullptr && !options_.layer.empty()) {
    throw Error(name_ + ": only GIS files have layers; leave out `layer`");
  }
  if (gis_ == nullptr && input_ && !format_by_content(*input_).empty()) {
    throw Error(fmt::format(
        "{}: {} are not read from this format; give a GIS file, or a table with well-known text",
        name_, plural_of(wanted)));
  }
  Shapes shapes =
      gis_ != nullptr ? read_layer(wanted) : read_shape_table(take_input(), options_.encoding);
  shapes.name = name_;
  keep_only(wanted, shapes);
  return shapes;
}

Shapes read_shapes(const std::string& path, ShapeKind wanted, const ShapeReadOptions& options) {
  if (wanted == ShapeKind::points) throw std::invalid_argument("points are for read_points");
  return ShapeFile(path, options).read(wanted);
}

}  // namespace geospanner::io
