// An output file, with the format that its extension picks.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/run.hpp"
#include "formats/gis/gis_output.hpp"

namespace geospanner::cli {

enum class OutputFormat { csv, tsv, wkt, ply, obj, neighbours, svg, html, gis, unknown };

/// `plain` is the format of "-" and of other names without an extension. Throws UserError for a
/// name that ends in .gz.
OutputFormat output_format(const std::string& path, OutputFormat plain = OutputFormat::csv);

/// Whether it holds each edge as a linestring.
constexpr bool holds_lines(OutputFormat format) {
  return format == OutputFormat::wkt || format == OutputFormat::gis;
}

/// Whether it shows the way that an edge takes, and not only its ends.
constexpr bool shows_routes(OutputFormat format) {
  return holds_lines(format) || format == OutputFormat::svg || format == OutputFormat::html;
}

/// Throws the UserError for a name whose format cannot hold `content`, such as "a network".
[[noreturn]] void refuse_extension(const std::string& path, std::string_view content,
                                   std::string_view extensions);

struct OutputTarget {
  /// Stages the file, and those that a GIS format puts beside it.
  OutputTarget(Run& run, const std::string& path, OutputFormat its_format);

  /// Throws UserError for points that the format cannot hold. `source` is their path.
  void prepare(const PointFile& file, const std::string& source);

  /// Passes on what `gis` said as it wrote.
  void note_warnings(const std::vector<std::string>& warnings, Summary& summary) const;

  Output& output;
  OutputFormat format;
  std::optional<GisOutput> gis;
};

}  // namespace geospanner::cli
