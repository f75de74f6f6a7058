// The header of a PCD file: the fields of a point, and how the points are stored.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "common/binary.hpp"
#include "streams/line_reader.hpp"

namespace geospanner::io {

struct PcdField {
  Scalar type;
  /// How many numbers it holds; only the first can be a coordinate.
  std::size_t count;
  /// What lies before it in a point: in bytes, and in words of text.
  std::size_t offset;
  std::size_t word;
};

struct PcdHeader {
  std::vector<std::string> names;
  std::vector<PcdField> fields;
  std::size_t point_size = 0;
  std::size_t point_words = 0;
  std::size_t points = 0;
  std::string encoding;
  /// Whether the points are the pixels of an image.
  bool is_organised = false;
  /// Other than the origin, unturned.
  bool has_viewpoint = false;
};

/// Leaves `lines` just before the data.
PcdHeader read_pcd_header(LineReader& lines);

}  // namespace geospanner::io
