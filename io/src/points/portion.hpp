// The part of a file that one of several readers takes.
#pragma once

#include <cstdint>
#include <optional>

#include "geospanner/io/points.hpp"

namespace geospanner::io {

/// The records from `begin` up to, and without, `end`.
struct RecordRange {
  std::uint64_t begin = 0;
  std::uint64_t end = UINT64_MAX;

  std::uint64_t size() const { return end - begin; }
  bool holds(std::uint64_t record) const { return record - begin < end - begin; }
};

/// How many points a file may claim. Only a portion has to fit the numbers of vertices.
inline std::uint64_t most_points(const std::optional<Portion>& portion) {
  return portion ? std::uint64_t{1} << 38 : max_vertices;
}

inline RecordRange records_of(const std::optional<Portion>& portion, std::uint64_t count) {
  const auto record_at = [&](double fraction) {
    return static_cast<std::uint64_t>(fraction * static_cast<double>(count));
  };
  return portion ? RecordRange{record_at(portion->from), record_at(portion->to)}
                 : RecordRange{0, count};
}

}  // namespace geospanner::io
