// The -o files of a network on points, each in the format of its extension.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/output_target.hpp"
#include "formats/edges/network_writers.hpp"
#include "pictures/picture.hpp"

namespace geospanner::cli {

/// The extensions, for help and messages.
inline constexpr const char* network_extensions =
    "csv, tsv, wkt, ply, obj, gal, gwt, svg, html, geojson, gpkg, shp, fgb, kml or gpx";

/// Each member throws UserError, as early as the fault can be known.
class NetworkOutputs {
 public:
  /// `plain` is the format of "-" and of other names without an extension.
  NetworkOutputs(Run& run, const std::vector<std::string>& paths,
                 OutputFormat plain = OutputFormat::csv);

  /// Refuses points that one of the formats cannot hold. `source` is their path, and
  /// `id_column` is --id.
  void prepare(const PointFile& file, const std::string& source, const std::string& id_column);

  /// Whether any format shows the way that an edge takes, and not only its ends.
  bool show_routes() const;

  /// The formats that are not pictures take only the points, the edges and their details.
  void write(const Picture& network);

 private:
  struct Target : OutputTarget {
    using OutputTarget::OutputTarget;
    std::optional<NeighbourOutput> neighbours;
  };

  void write(Target& target, const Picture& network);

  Run& run_;
  std::vector<Target> targets_;
};

}  // namespace geospanner::cli
