// The flags that make lengths those of routes on a map.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/flags.hpp"
#include "app/ground.hpp"
#include "app/run.hpp"

namespace geospanner::cli {

/// Each member throws UserError.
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

  /// Reads the layers, if any, and describes them and what they leave of the points' routes.
  Ground read(Run& run, PointFile points, const std::string& encoding) const;
};

Flag snap_flag(std::optional<double>& into);

/// Tells the summary and the report how far from the lines a point can be.
void describe_longest_link(double length, Run& run);

/// Throws UserError, naming `what`, unless the points are in the Euclidean plane or on the sphere.
void require_mappable(const PointSet& points, std::string_view what);

}  // namespace geospanner::cli
