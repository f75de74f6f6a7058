// What a graph file calls its vertices.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "geospanner/io/graphs.hpp"

namespace geospanner::io {

/// The whole number that a vertex is written as, such as "7", "7.0" or "７". "007" is a name, and
/// so is "7.000", which may mean 7000.
std::optional<std::int64_t> vertex_number(std::string_view text);

}  // namespace geospanner::io
