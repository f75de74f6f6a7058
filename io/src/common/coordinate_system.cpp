#include "common/coordinate_system.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using SystemKind = CoordinateSystem::Kind;

/// As in UNIT["foot",0.3048,AUTHORITY["EPSG","9002"]].
struct WktNode {
  std::string keyword;
  std::vector<std::string_view> values;
  std::vector<WktNode> children;

  std::vector<const WktNode*> all(std::string_view keywords) const {
    std::vector<const WktNode*> found;
    for (const WktNode& child : children) {
      if (is_one_of(child.keyword, keywords)) found.push_back(&child);
    }
    return found;
  }
};

/// Reads up to the bracket that closes `node`, or else to the end.
void read_wkt_items(std::string_view& text, WktNode& node, int depth) {
  constexpr int deepest = 16;
  constexpr std::string_view blanks = " \t\r\n";
  while (depth < deepest) {
    text.remove_prefix(std::min(text.find_first_not_of(", \t\r\n"), text.size()));
    if (text.empty()) return;
    if (text[0] == ']' || text[0] == ')') return text.remove_prefix(1);
    if (text[0] == '"') {
      const std::size_t end = std::min(text.find('"', 1), text.size());
      node.values.push_back(text.substr(1, end - 1));
      text.remove_prefix(std::min(end + 1, text.size()));
      continue;
    }
    std::string_view word = text.substr(0, text.find_first_of(",[]()\""));
    text.remove_prefix(word.size());
    word = word.substr(0, word.find_first_of(blanks));
    if (text.starts_with('[') || text.starts_with('(')) {
      text.remove_prefix(1);
      read_wkt_items(text, node.children.emplace_back(WktNode{lower(word), {}, {}}), depth + 1);
    } else {
      node.values.push_back(word);
    }
  }
  text = {};
}

struct WktUnit {
  std::string_view name;
  /// In metres or radians.
  double size;
};

std::optional<WktUnit> unit_within(const WktNode& node, std::string_view keywords) {
  const auto units = node.all(keywords);
  if (units.empty() || units[0]->values.size() < 2) return std::nullopt;
  const auto size = parse_number(units[0]->values[1]);
  if (!size || !std::isnormal(*size) || *size < 0) return std::nullopt;
  return WktUnit{units[0]->values[0], *size};
}

/// Version 2 may give each axis a unit; otherwise one unit serves all.
std::optional<WktUnit> unit_of_axis(const WktNode& system, std::size_t axis) {
  constexpr std::string_view keywords = "unit lengthunit angleunit";
  const auto axes = system.all("axis");
  const auto own = axis < axes.size() ? unit_within(*axes[axis], keywords) : std::nullopt;
  return own ? own : unit_within(system, keywords);
}

std::optional<LengthUnit> as_length(const std::optional<WktUnit>& unit) {
  if (!unit) return std::nullopt;
  if (unit->size == 1) {
    // LiDAR software writes UNIT["US survey foot",1.0], and GDAL writes UNIT["unknown",1].
    if (auto named = length_unit_named(unit->name)) return named;
    if (is_one_of(lower(unit->name), "unknown unnamed")) return std::nullopt;
  }
  return length_unit_of(unit->size, unit->name);
}

SystemKind kind_of_node(const WktNode& node) {
  if (is_one_of(node.keyword,
                "projcs projcrs projectedcrs derivedprojcrs local_cs engcrs engineeringcrs")) {
    return SystemKind::projected;
  }
  if (is_one_of(node.keyword, "geogcs geogcrs geographiccrs")) return SystemKind::geographic;
  if (node.keyword == "geoccs") return SystemKind::geocentric;
  if (!is_one_of(node.keyword, "geodcrs geodeticcrs")) return SystemKind::unknown;
  const auto axes = node.all("cs");
  const bool cartesian =
      !axes.empty() && !axes[0]->values.empty() && lower(axes[0]->values[0]) == "cartesian";
  return cartesian ? SystemKind::geocentric : SystemKind::geographic;
}

void describe_wkt_node(const WktNode& node, CoordinateSystem& system) {
  constexpr std::string_view vertical = "vert_cs vertcs vertcrs verticalcrs";
  const SystemKind kind = kind_of_node(node);
  if (is_one_of(node.keyword, vertical)) {
    system.vertical = as_length(unit_of_axis(node, 0));
  } else if (is_one_of(node.keyword,
                       "text compd_cs compoundcrs boundcrs sourcecrs coordinatemetadata")) {
    for (const WktNode& child : node.children) describe_wkt_node(child, system);
  } else if (kind != SystemKind::unknown && system.kind == SystemKind::unknown) {
    system.kind = kind;
    const auto unit = unit_of_axis(node, 0);
    if (kind != SystemKind::geographic) system.horizontal = as_length(unit);
    if (kind == SystemKind::geographic && unit) system.degrees = degrees_in(unit->size);
    if (kind == SystemKind::geocentric) return;
    if (const auto axes = node.all("axis"); axes.size() == 3) {
      system.vertical = as_length(unit_within(*axes[2], "lengthunit"));
    }
    // libLAS puts the vertical system inside the horizontal one.
    for (const WktNode* child : node.all(vertical)) describe_wkt_node(*child, system);
  }
}

}  // namespace

double degrees_in(double radians) {
  const double degrees = radians * 180 / std::numbers::pi;
  for (const double exact : {1.0, 0.9}) {
    if (std::abs(degrees - exact) < 1e-6) return exact;
  }
  return degrees;
}

CoordinateSystem system_from_wkt(std::string_view text) {
  // Esri writes a compound system as two, side by side.
  WktNode all{"text", {}, {}};
  while (!text.empty()) read_wkt_items(text, all, 0);
  CoordinateSystem system;
  describe_wkt_node(all, system);
  return system;
}

std::optional<CoordinateSystem> common_system(int code) {
  const auto among = [text = std::to_string(code)](std::string_view codes) {
    return is_one_of(text, codes);
  };
  const auto within = [&](int first, int last) { return code >= first && code <= last; };
  const LengthUnit metre = length_unit_of(1);
  if (among("4326 4258 4230 4269 4267 6318 4617 4283 7844 4167 4674 4490 4612 6668 4277 4171 "
            "4148")) {
    return CoordinateSystem{SystemKind::geographic, 1};
  }
  if (code == 4979) return CoordinateSystem{SystemKind::geographic, 1, {}, metre};
  if (code == 4978) return CoordinateSystem{SystemKind::geocentric, {}, metre};
  // UTM on WGS 84 in both hemispheres, on NAD83 and on ETRS89.
  if (within(32601, 32660) || within(32701, 32760) || within(26901, 26923) ||
      within(25828, 25837)) {
    return CoordinateSystem{SystemKind::projected, {}, metre};
  }
  if (among("5703 5773 3855 5701 7837")) return CoordinateSystem{.vertical = metre};
  if (among("6360 5702")) return CoordinateSystem{.vertical = length_unit_named("ftUS")};
  return std::nullopt;
}

}  // namespace geospanner::io
