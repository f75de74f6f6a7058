// The header of a NumPy file: the shape of its array, and the type of an item.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "common/binary.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

struct NpyField {
  std::string name;
  /// As in "<f8".
  std::string code;
  /// None for what is not a number of a type that is read, such as text.
  std::optional<Scalar> type;
  std::size_t offset = 0;
};

struct NpyArray {
  /// Those of a structured array, or the one of a plain array.
  std::vector<NpyField> fields;
  bool structured = false;
  std::size_t item_size = 0;
  std::vector<std::size_t> shape;
  bool column_major = false;
};

/// Leaves `input` at the data. The array has one row a point, and at most `most_rows`.
NpyArray read_npy_header(Input& input, std::uint64_t most_rows);

/// For a field that is needed, and is no number of a type that is read.
[[noreturn]] void fail_npy_type(const std::string& file, const NpyField& field);

}  // namespace geospanner::io
