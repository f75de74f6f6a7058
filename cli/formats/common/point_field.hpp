// A value for each point, as the writers take it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "formats/common/numbered_points.hpp"

namespace geospanner::cli {

struct PointField {
  enum class Kind {
    /// May be infinite.
    length,
    /// A whole number that only tells groups apart.
    group,
    /// The index of a point, or `none`. It is written as the number that the user knows it by.
    point,
  };
  static constexpr double none = -1;

  std::string name;
  Kind kind;
  /// One for each of PointFile::points.
  std::vector<double> values;

  bool is_length() const { return kind == Kind::length; }

  /// What is written for a point, in a field that is no length. The user counts points from
  /// `first_number`.
  std::int64_t whole_at(Vertex v, const PointFile& file, Vertex first_number) const {
    const auto whole = static_cast<std::int64_t>(values[v]);
    return kind == Kind::group || values[v] == none ? whole : file.number_of(whole) + first_number;
  }
};

using PointFields = std::vector<PointField>;

}  // namespace geospanner::cli
