#include "points/georeference.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <utility>

#include "common/column_names.hpp"
#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"
#include "gis/module.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using CrsKind = CoordinateSystem::Kind;

/// The third coordinate, unless `columns` has put the heights elsewhere, as in x,z.
std::optional<std::size_t> height_axis(const RawPoints& raw) {
  const auto is_height = [&](std::size_t axis) {
    const Role role = meaning_of(raw.columns[axis]).role;
    return role == Role::z || role == Role::elevation;
  };
  const bool has_third = raw.columns.size() > 2;
  if (!raw.vertical_unit && !(has_third && is_height(2))) {
    for (std::size_t axis = 0; axis < raw.columns.size(); ++axis) {
      if (is_height(axis)) return axis;
    }
  }
  return has_third ? std::optional<std::size_t>(2) : std::nullopt;
}

void scale_axis(RawPoints& raw, std::size_t axis, double factor) {
  if (factor == 1) return;
  for (std::size_t i = axis; i < raw.coordinates.size(); i += raw.columns.size()) {
    raw.coordinates[i] *= factor;
  }
}

}  // namespace

void Georeference::apply_file() {
  const CoordinateSystem& keys = raw_.geo_keys;
  system_ = look_up_crs(raw_.crs);
  // Writers fill in the kind carelessly, so the code knows better. Units are another matter:
  // GeoTIFF lets a key overrule those of the code, and State Plane tiles in feet rely on that.
  if (system_.kind == CrsKind::unknown) system_.kind = keys.kind;
  if (keys.vertical) system_.vertical = keys.vertical;
  if (system_.kind == CrsKind::geographic) raw_.set_degrees("the coordinate system is geographic");
  if (options_.crs) return;
  if (system_.kind == CrsKind::geographic) {
    if (keys.degrees) system_.degrees = keys.degrees;
    convert_angles();
  } else if (keys.horizontal) {
    overrule_horizontal(*keys.horizontal, "the file's GeoTIFF keys");
  }
  note_if_unknown();
}

void Georeference::apply_option() {
  if (!options_.crs) return;
  raw_.crs = *options_.crs;
  const CoordinateSystem of_file = std::exchange(system_, look_up_crs(raw_.crs));
  // A system without a vertical part says nothing against the file's unit of height.
  if (!system_.vertical) system_.vertical = of_file.vertical;
  const bool degrees = raw_.metric == Metric::sphere;
  if (system_.kind == CrsKind::geographic) {
    if (!degrees) raw_.set_degrees("`crs` is geographic");
    convert_angles();
  } else if (degrees && system_.kind != CrsKind::unknown) {
    raw_.metric.reset();
    raw_.notes.push_back(raw_.metric_reason +
                         ", but `crs` is projected, so they are not taken as degrees");
  }
  note_if_unknown();
}

void Georeference::settle_units() {
  const std::optional<std::size_t> axis = height_axis(raw_);
  if (system_.kind == CrsKind::geocentric) {
    if (raw_.columns.size() < 3 && !options_.dims && options_.columns.empty()) {
      throw Error(name_ + ": " + quote(crs_title(raw_.crs)) +
                  " is geocentric and takes three coordinates; name them with `columns`, or "
                  "the right system with `crs`");
    }
    system_.vertical = system_.horizontal;
  }
  weigh_headings(axis.has_value());
  if (axis) {
    scale_axis(raw_, *axis, height_scale_ = height_factor());
    if (system_.horizontal || options_.z_scale) system_.vertical = system_.horizontal;
  } else if (options_.z_scale) {
    throw Error(name_ + ": `z_scale` is for heights, and none are used; leave it out");
  }
}

void Georeference::convert_angles() {
  const double degrees = system_.degrees.value_or(1);
  if (degrees == 1 || raw_.columns.size() < 2) return;
  scale_axis(raw_, 0, degrees);
  scale_axis(raw_, 1, degrees);
  raw_.notes.push_back(
      "angles are converted to degrees from " +
      (degrees == 0.9 ? "grads" : fmt::format("units of {:.9g} degrees", degrees)));
}

void Georeference::note_if_unknown() {
  const bool known = system_.kind == CrsKind::geographic || system_.horizontal ||
                     (system_.kind != CrsKind::unknown && !raw_.crs.starts_with("EPSG:"));
  if (known || raw_.crs.empty()) return;
  raw_.notes.push_back(fmt::format(
      "the kind and the units of {} are not known{}; degrees need `metric=sphere`, and heights in "
      "another unit than x and y need `z_scale`{}",
      quote(crs_title(raw_.crs)), has_gis_module() ? "" : " without GDAL",
      has_gis_module() ? "" : std::string(", or ") + gis_module_advice));
}

void Georeference::overrule_horizontal(const LengthUnit& stated, const std::string& source) {
  if (system_.horizontal) {
    if (conversion_factor(stated, *system_.horizontal) == 1) return;
    raw_.notes.push_back(fmt::format("x and y are in {}, as {} say, not in the {} of {}",
                                     stated.name, source, system_.horizontal->name,
                                     crs_title(raw_.crs)));
  }
  system_.horizontal = stated;
}

void Georeference::weigh_headings(bool has_heights) {
  if (raw_.horizontal_unit && raw_.metric != Metric::sphere) {
    overrule_horizontal(*raw_.horizontal_unit, "their headings");
  }
  if (!raw_.vertical_unit || !has_heights || options_.z_scale) return;
  if (!system_.vertical) system_.vertical = raw_.vertical_unit;
  if (conversion_factor(*raw_.vertical_unit, *system_.vertical) == 1) return;
  const auto choice = [&](const LengthUnit& unit) {
    const double factor = conversion_factor(unit, system_.horizontal.value_or(unit));
    return fmt::format("`z_scale={:.15g}` if they are in {}", factor, unit.name);
  };
  throw Error(fmt::format(
      "{}: the heading {} and the coordinate system disagree on the unit of heights; pass {}, or "
      "{}",
      name_, quote(raw_.columns[2]), choice(*raw_.vertical_unit), choice(*system_.vertical)));
}

double Georeference::height_factor() {
  if (options_.z_scale) {
    raw_.notes.push_back(
        fmt::format("heights are multiplied by {}, as `z_scale` asks", *options_.z_scale));
    return *options_.z_scale;
  }
  const auto& [kind, degrees, horizontal, vertical] = system_;
  if (horizontal && vertical) {
    const double factor = conversion_factor(*vertical, *horizontal);
    if (factor != 1) {
      raw_.notes.push_back(fmt::format("heights are converted from {} to {}, the unit of x and y",
                                       vertical->name, horizontal->name));
    }
    return factor;
  }
  // With one unit stated, the other is most likely the same. Feet are often mixed with metres.
  const auto& stated = horizontal ? horizontal : vertical;
  if (stated && stated->metres != 1 && raw_.metric != Metric::sphere) {
    raw_.notes.push_back(fmt::format("{} are taken to be in {} like {}; if not, pass `z_scale`",
                                     horizontal ? "heights" : "x and y", stated->name,
                                     horizontal ? "x and y" : "the heights"));
  }
  return 1;
}

}  // namespace geospanner::io
