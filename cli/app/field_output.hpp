// The files that give each point its values, each in the format of its extension.
#pragma once

#include <string>
#include <vector>

#include "app/output_target.hpp"
#include "pictures/field_svg.hpp"

namespace geospanner::cli {

/// The extensions, for help and messages.
inline constexpr const char* field_extensions =
    "csv, tsv, ply, svg, geojson, gpkg, shp, fgb, kml or gpx";

/// Each member throws UserError, as early as the fault can be known.
class FieldOutputs {
 public:
  /// "-" and other names without an extension get CSV.
  FieldOutputs(Run& run, const std::vector<std::string>& paths);

  bool empty() const { return targets_.empty(); }

  /// Whether any is a picture, which shows the way that each edge takes.
  bool show_routes() const;

  /// Refuses points that one of the formats cannot hold. `source` is their path.
  void prepare(const PointFile& file, const std::string& source);

  /// The formats that are not pictures take only the points and their fields.
  void write(const FieldPicture& picture, Vertex first_number = 0);

 private:
  Run& run_;
  std::vector<OutputTarget> targets_;
};

}  // namespace geospanner::cli
