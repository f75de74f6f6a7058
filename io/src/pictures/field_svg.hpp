// A picture of points in the colours of their values.
#pragma once

#include <span>
#include <string>

#include "common/point_field.hpp"
#include "geospanner/io/points.hpp"
#include "geospanner/map.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

struct FieldPicture {
  const PointFile& file;
  /// The last one gives the colours: a length runs through a scale, and groups take turns.
  const PointFields& fields;
  /// They are drawn beneath the points, as long as there is room between those.
  std::span<const Edge> edges;
  /// Points that get a ring.
  std::span<const Vertex> marked;
  std::string title;
  std::string caption;
  /// As in EdgeDetails.
  std::span<const Line> routes = {};
  /// What lies beneath, if anything.
  const Map* map = nullptr;
};

void write_field_svg(Output& output, const FieldPicture& picture);

}  // namespace geospanner::io
