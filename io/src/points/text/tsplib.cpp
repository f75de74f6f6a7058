// TSPLIB (Reinelt): "KEYWORD : value" lines, then sections of data.
#include <cmath>
#include <utility>

#include "common/tsplib_entry.hpp"
#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {
namespace {

struct Specification {
  std::optional<std::size_t> nodes;
  std::string weight_type;
  bool three_coordinates = false;
  bool display_only = false;
};

/// Reads up to the first section of coordinates.
Specification read_specification(LineReader& lines) {
  Specification spec;
  for (auto line = lines.next_statement(); !line.empty(); line = lines.next_statement()) {
    const auto [keyword, value] = tsplib_entry_of(line);
    if (keyword == "dimension") spec.nodes = lines.count(value, "DIMENSION", max_vertices);
    if (keyword == "edge_weight_type") spec.weight_type = value;
    if (keyword == "node_coord_type") spec.three_coordinates = value == "threed_coords";
    spec.display_only = keyword == "display_data_section";
    if (keyword == "node_coord_section" || spec.display_only) return spec;
  }
  lines.fail(spec.weight_type == "explicit"
                 ? "the file gives distances but no coordinates; `read_graph` takes it as a graph"
                 : "the file ends without a NODE_COORD_SECTION; if it "
                   "is not TSPLIB, name its format with `format`");
}

/// GEO writes 12 degrees and 30 minutes as 12.30.
double from_degrees_and_minutes(double value) {
  const double degrees = std::trunc(value);
  return degrees + 5 * (value - degrees) / 3;
}

void apply_weight_type(const Specification& spec, RawPoints& raw) {
  const std::string& type = spec.weight_type;
  const std::string reason = "EDGE_WEIGHT_TYPE is " + quote(type);
  if (spec.display_only) {
    raw.notes.emplace_back(
        "the points are the file's display coordinates; its own distances are not used");
  } else if (type == "geo" || type == "geom") {
    for (std::size_t i = 0; i < raw.coordinates.size(); i += 2) {
      std::swap(raw.coordinates[i], raw.coordinates[i + 1]);
    }
    raw.columns = {"longitude", "latitude"};
    raw.set_degrees(reason);
    if (type == "geom") return;
    for (double& value : raw.coordinates) value = from_degrees_and_minutes(value);
    raw.notes.emplace_back("coordinates were read as degrees and minutes, DDD.MM");
  } else if (type.starts_with("man_") || type.starts_with("max_")) {
    raw.metric = type.starts_with("man_") ? Metric::manhattan : Metric::chebyshev;
    raw.metric_reason = reason;
  } else if (!type.empty() && !type.starts_with("euc_") && !type.starts_with("ceil_")) {
    raw.notes.push_back(reason + ", which is not applied: lengths come from the coordinates alone");
  }
}

bool is_keyword(std::string_view word) {
  const std::string name = lower(word.substr(0, word.find(':')));
  return name == "eof" || name.ends_with("_section");
}

}  // namespace

RawPoints read_tsplib_points(Input input, const PointReadOptions& options) {
  LineReader lines(std::move(input), options.text.encoding);
  const Specification spec = read_specification(lines);
  const bool in_space = spec.weight_type.ends_with("_3d") ||
                        (spec.three_coordinates && !spec.weight_type.starts_with("geo"));
  if (!options.id.empty() && !is_one_of(lower(options.id), "node id 1")) {
    lines.fail("TSPLIB names its points by their node number alone; pass `id=node`");
  }
  RawPoints raw;
  raw.columns.resize(in_space && !spec.display_only ? 3 : 2);
  bool in_order = true;
  for (auto line = lines.next_statement(); !line.empty(); line = lines.next_statement()) {
    const std::string_view node = take_word(line);
    if (!is_digit(node[0]) && is_keyword(node)) break;
    if (raw.size() == spec.nodes) {
      lines.fail("there are more nodes than DIMENSION says; correct it");
    }
    in_order = lines.count(node, "the node number", max_vertices) == raw.size() + 1 && in_order;
    take_point(lines, line, options, raw);
    if (!line.empty()) {
      lines.fail("the node has more coordinates than EDGE_WEIGHT_TYPE allows; correct either");
    }
    if (!options.id.empty()) raw.ids.emplace_back(node);
  }
  if (spec.nodes && raw.size() < *spec.nodes) fail_too_few(lines, raw.size(), *spec.nodes, "node");
  lines.input().finish();
  if (!in_order) {
    raw.notes.emplace_back(
        "the nodes do not run 1, 2, 3...; vertices follow the file's order, and `id=node` keeps "
        "its numbers");
  }
  apply_weight_type(spec, raw);
  return raw;
}

}  // namespace geospanner::io
