// The values of a PointField, as they are written.
#pragma once

#include <cstdint>

#include "geospanner/io/networks.hpp"

namespace geospanner::io {

/// Of a point, in a field that is no length. The user counts points from `first_number`.
inline std::int64_t whole_at(const PointField& field, Vertex v, const PointFile& file,
                             Vertex first_number) {
  const auto whole = static_cast<std::int64_t>(field.values[v]);
  const bool is_point = field.kind == PointField::Kind::point && whole != PointField::none;
  return is_point ? file.number_of(whole) + first_number : whole;
}

}  // namespace geospanner::io
