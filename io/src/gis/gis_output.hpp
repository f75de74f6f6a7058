// Writing a network as the linestrings of a GIS file, or its points with their values.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "geospanner/io/points.hpp"
#include "gis/module.hpp"
#include "streams/output_set.hpp"

namespace geospanner::io {

/// Each member throws Error.
class GisOutput {
 public:
  /// `main` is the one in `outputs` that the user named. This adds the side files of its format.
  GisOutput(OutputSet& outputs, Output& main, const GisFormat& format);

  /// Refuses points that the format cannot hold, and settles which side files they need.
  void prepare(const PointFile& file);

  /// Returns warnings for the summary.
  std::vector<std::string> write(const PointFile& file, std::span<const Edge> edges,
                                 const EdgeDetails& details);
  std::vector<std::string> write(const PointFile& file, const PointFields& fields,
                                 Vertex first_number);

 private:
  std::string side_file(std::string extension) const;
  /// With nothing in it yet.
  GisLines layer_of(const PointFile& file) const;
  std::vector<std::string> write(const GisLines& layer);
  std::vector<std::string> render(const GisLines& layer, const GisFileSink& sink) const;

  OutputSet& outputs_;
  const GisFormat& format_;
  std::string path_;
  /// By extension.
  std::map<std::string, Output*> files_;
};

}  // namespace geospanner::io
