// Files that take a network, or the values of its points, each in the format of its extension.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "edges/network_writers.hpp"
#include "gis/gis_output.hpp"
#include "outputs/output_format.hpp"
#include "pictures/field_svg.hpp"
#include "pictures/picture.hpp"

namespace geospanner::io {

/// Each member throws Error, as early as the fault can be known. Those that write return notes.
class Targets {
 public:
  enum class Content { network, fields };

  /// Stages the files in `set`. `plain` is the format of "-" and of other names without an
  /// extension.
  Targets(OutputSet& set, const std::vector<std::string>& paths, Content content,
          OutputFormat plain = OutputFormat::csv);

  bool empty() const { return targets_.empty(); }

  /// Whether any format shows the way that an edge takes, and not only its ends.
  bool show_routes() const;

  /// Refuses points that one of the formats cannot hold.
  void prepare(const PointFile& file);

  /// The scene adds its map, and the routes unless those are given. The formats that are not
  /// pictures take only the points, the edges and their details.
  std::vector<std::string> write(Picture network, const Scene& scene, const Execution& execution);
  std::vector<std::string> write(FieldPicture picture, const Scene& scene, Vertex first_number,
                                 const Execution& execution);

 private:
  struct Target {
    Output& output;
    OutputFormat format;
    std::optional<GisOutput> gis = {};
    std::optional<NeighbourOutput> neighbours = {};
  };

  void write(Target& target, const Picture& network, std::vector<std::string>& notes) const;

  Content content_;
  unsigned threads_;
  std::vector<Target> targets_;
};

/// For people, as in "15 points and 700 junctions".
std::string vertices_text(std::size_t vertices, std::size_t junctions);

}  // namespace geospanner::io
