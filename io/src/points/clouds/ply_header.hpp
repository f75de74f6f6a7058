// The header of a PLY file: its elements, and the properties of each.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "common/binary.hpp"
#include "streams/line_reader.hpp"

namespace geospanner::io {

struct PlyProperty {
  std::string name;
  Scalar type;
  /// For a list, the type of the length before its items.
  std::optional<Scalar> length_type;
};

struct PlyElement {
  std::string name;
  std::size_t count = 0;
  std::vector<PlyProperty> properties;
};

struct PlyHeader {
  bool ascii = true;
  bool says_degrees = false;
  std::vector<PlyElement> elements;
};

/// Leaves `lines` just before the data.
PlyHeader read_ply_header(LineReader& lines, std::size_t most_vertices);

}  // namespace geospanner::io
