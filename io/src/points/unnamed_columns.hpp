// The last resort: coordinates that no heading names, told by their values.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "points/point_columns.hpp"

namespace geospanner::io {

/// Chooses among `candidates`, the columns of numbers that are not headed as something else. Throws
/// Error, with the `columns` to pass, if they are too many or too few, or if one of them looks
/// like point numbers or counts.
std::vector<std::size_t> choose_unnamed_columns(const Columns& columns,
                                                const std::vector<std::size_t>& candidates,
                                                const std::string& file,
                                                const PointReadOptions& options);

}  // namespace geospanner::io
