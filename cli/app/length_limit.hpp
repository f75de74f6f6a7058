// --max-length, and how a run speaks of it.
#pragma once

#include <cmath>
#include <limits>
#include <string>

#include "app/flags.hpp"
#include "app/run.hpp"

namespace geospanner::cli {

struct LengthLimit {
  double length = std::numeric_limits<double>::infinity();

  Flag flag(std::string help);
  bool is_set() const { return std::isfinite(length); }

  /// As in "0.25 metres".
  std::string text(const Report& report) const;

  /// What a greedy stretch promises over the pairs up to the limit.
  std::string promise(double stretch, const Report& report) const;

  /// Adds `max_length` to the report, if it is set.
  void describe(Run& run) const;
};

}  // namespace geospanner::cli
