// How one coordinate system turns into another.
#pragma once

#include <functional>
#include <string>

#include "geospanner/reproject.hpp"

namespace geospanner::io {

struct Conversion {
  /// Empty if the two systems are the same.
  PositionMover move = {};
  /// Whether the shift between the two datums is not known, and is left out.
  bool is_ballpark = false;
};

/// For a program that has a PROJ of its own. By default the library's is used.
using Converter = std::function<Conversion(const std::string& from, const std::string& to)>;

}  // namespace geospanner::io
