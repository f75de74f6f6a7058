// Reading lines or polygons from a GIS file, or from well-known text in a table.
#pragma once

#include <optional>
#include <string>

#include "common/shapes.hpp"
#include "gis/gis_formats.hpp"
#include "maps/shape_table.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

/// The file that an argument names: "city.gpkg" for "city.gpkg:roads", unless that is a file too.
std::string without_layer(const std::string& argument);

/// A file that may hold shapes, or else something for another reader. Standard input can be opened
/// only once, so one object both tells and reads. Each member throws Error.
class ShapeFile {
 public:
  /// `argument` is a path, "-", or FILE:LAYER.
  ShapeFile(const std::string& argument, ShapeReadOptions options);

  const std::string& name() const { return name_; }

  /// Whether it is a GIS file or a table of shapes, rather than a list of edges or a graph.
  bool holds_shapes();

  /// Whether it is a list of edges by its header, and yet has geometries.
  bool lists_ends_and_lines();

  /// Refuses a file with none of the wanted kind, and notes what else it leaves out. Only once.
  Shapes read(ShapeKind wanted);

  /// In place of read, and unless holds_shapes. Only once, unless keep_bytes was called.
  Input take_input();

  /// Lets take_input be called again. A plain file is opened anew, and other input is held in
  /// memory.
  void keep_bytes();

 private:
  TableOf table();
  Shapes read_layer(ShapeKind wanted);

  std::string path_;
  std::string name_;
  ShapeReadOptions options_;
  const GisFormat* gis_ = nullptr;
  /// Not open if the name or `format` alone says that GDAL is to read it.
  std::optional<Input> input_;
  std::optional<std::string> bytes_;
};

}  // namespace geospanner::io
