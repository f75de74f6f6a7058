// Points with no position, and invalid ones: the one rule for every format.
#pragma once

#include <string>

#include "points/raw_points.hpp"

namespace geospanner::io {

/// Counts a point that `skip_invalid` passes over. Without that option, throws `fault` and offers
/// it.
void count_invalid(RawPoints& raw, const std::string& fault, const PointReadOptions& options);

/// A point with both finite and other coordinates is invalid: it is refused, or loses its position.
void blank_half_filled(RawPoints& raw, const std::string& name, const PointReadOptions& options);

/// Takes their positions from the points of RawPoints::set_aside.
SetAside take_set_aside(RawPoints& raw);

/// Removes the points with no position, while the others keep their numbers, and counts them in the
/// notes. RawPoints::lines does not hold afterwards.
void leave_out_unplaced(RawPoints& raw, const std::string& name, const PointReadOptions& options);

/// Notes several places at exactly 0, 0, which databases write for "unknown", or at 0, 0, 0.
void note_placeholders(RawPoints& raw);

/// Those whose coordinates are all 0.
std::vector<std::size_t> points_at_origin(const RawPoints& raw);

}  // namespace geospanner::io
