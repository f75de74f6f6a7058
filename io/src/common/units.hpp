// Units of length, as files and coordinate systems state them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "geospanner/io/points.hpp"

namespace geospanner::io {

/// The unit that a heading or a coordinate system calls `name`, in any case and with any
/// punctuation: "m", "Meters", "ft", "ftUS", "US survey foot", "mm". None for any other word.
std::optional<LengthUnit> length_unit_named(std::string_view name);

/// The unit of that size under its usual name, or else under `name`.
LengthUnit length_unit_of(double metres, std::string_view name = {});

/// What turns a length in `from` into one in `to`; exactly 1 if they can be the same unit.
double conversion_factor(const LengthUnit& from, const LengthUnit& to);

}  // namespace geospanner::io
