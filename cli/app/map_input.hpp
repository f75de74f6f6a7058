// The flags that make lengths those of routes on a map.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/flags.hpp"
#include "app/point_input.hpp"
#include "app/run.hpp"
#include "geospanner/io/maps.hpp"

namespace geospanner::cli {

/// Each member throws Error.
struct MapInput {
  std::vector<std::string> avoid;
  std::vector<std::string> within;
  std::vector<std::string> along;
  std::optional<double> snap;

  /// --avoid, --within, --along and --snap.
  Flags flags();

  /// The name of one of the first three that was given; empty for none.
  std::string_view given() const;

  /// For Run: the layers, and `others`.
  std::vector<std::string> files_and(std::vector<std::string> others) const;

  /// If a map is given and `other` too, refuses the two by name.
  void refuse_with(bool other_is_given, std::string_view other, std::string_view mend) const;

  /// For a command that has no layer of lines besides: --snap then needs --along.
  void refuse_idle_snap() const;

  /// Reads the points, and the layers if there are any.
  Scene read(Run& run, PointFile points, const std::string& encoding) const;
};

Flag snap_flag(std::optional<double>& into);

}  // namespace geospanner::cli
