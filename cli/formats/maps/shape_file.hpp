// Reading lines or polygons from a GIS file, or from well-known text in a table.
#pragma once

#include <optional>
#include <string>

#include "formats/common/shapes.hpp"
#include "formats/gis/gis_formats.hpp"
#include "io/input.hpp"

namespace geospanner::cli {

struct ShapeReadOptions {
  std::string encoding = {};  ///< --encoding
  std::string format = {};    ///< --format, where it speaks of this file
  std::string layer = {};     ///< --layer, likewise
};

/// The file that an argument names: "city.gpkg" for "city.gpkg:roads", unless that is a file too.
std::string without_layer(const std::string& argument);

/// A file that may hold shapes, or else something for another reader. Standard input can be opened
/// only once, so one object both tells and reads. Each member throws UserError.
class ShapeFile {
 public:
  /// `argument` is a path, "-", or FILE:LAYER.
  ShapeFile(const std::string& argument, ShapeReadOptions options);

  const std::string& name() const { return name_; }

  /// Whether it is a GIS file or a table of shapes, rather than a list of edges or a graph.
  bool holds_shapes();

  /// Refuses a file with none of the wanted kind, and notes what else it leaves out. Only once.
  Shapes read(ShapeKind wanted);

  /// In place of read, and unless holds_shapes.
  Input take_input();

 private:
  Shapes read_layer(ShapeKind wanted);

  std::string path_;
  std::string name_;
  ShapeReadOptions options_;
  const GisFormat* gis_ = nullptr;
  /// Not open if the name or --format alone says that GDAL is to read it.
  std::optional<Input> input_;
};

}  // namespace geospanner::cli
