// What the coordinates are measured in: the one place that weighs a file's coordinate system and
// units against `crs` and `z_scale`.
#pragma once

#include <optional>
#include <string>

#include "common/coordinate_system.hpp"
#include "points/raw_points.hpp"

namespace geospanner::io {

/// Its steps come in the order below. Each says in the notes of `raw` what it changed or assumed.
class Georeference {
 public:
  Georeference(RawPoints& raw, const std::string& name, const PointReadOptions& options)
      : raw_(raw), name_(name), options_(options) {}

  /// The file's own system, which describes its columns as they stand before `columns`.
  void apply_file();
  /// `crs`, which describes the columns that were chosen.
  void apply_option();
  /// Once the dimension is settled: brings heights to the unit of x and y.
  void settle_units();

  bool is_projected() const {
    return system_.kind == CoordinateSystem::Kind::projected && !raw_.crs.empty();
  }
  /// As in PointFile.
  const std::optional<LengthUnit>& unit() const { return system_.horizontal; }
  const std::optional<LengthUnit>& height_unit() const { return system_.vertical; }
  double height_scale() const { return height_scale_; }

 private:
  void convert_angles();
  void note_if_unknown();
  void overrule_horizontal(const LengthUnit& stated, const std::string& source);
  void weigh_headings(bool has_heights);
  double height_factor();

  RawPoints& raw_;
  const std::string& name_;
  const PointReadOptions& options_;
  CoordinateSystem system_;
  double height_scale_ = 1;
};

}  // namespace geospanner::io
