// Reading points from bytes in memory, and looking at the result.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "points/point_file.hpp"
#include "support/point_samples.hpp"
#include "support/user_error.hpp"

namespace geospanner::test {

using Numbers = std::vector<double>;
using Strings = std::vector<std::string>;

inline io::PointFile read_bytes(const std::string& bytes, const io::PointReadOptions& options = {},
                                const std::string& name = "f") {
  return io::read_points(io::Input::from_bytes(name, bytes), options);
}

inline Numbers coordinates_of(const io::PointFile& file) {
  return {file.points.coordinates().begin(), file.points.coordinates().end()};
}

/// For EXPECT_TRUE: whether one of the notes holds `part`.
inline ::testing::AssertionResult noted(const Strings& notes, std::string_view part) {
  std::string all;
  for (const std::string& note : notes) all.append(note).append("\n");
  return contains(cli::as_flags(all), part);
}

inline std::string replaced(std::string bytes, std::string_view from, std::string_view to) {
  return bytes.replace(bytes.find(from), from.size(), to);
}

inline std::string patched(std::string bytes, std::size_t at, std::string_view patch) {
  return bytes.replace(at, patch.size(), patch);
}

/// The bytes of one of sample_files().
inline std::string sample(const std::string& name, std::size_t points = 5) {
  for (const SampleFile& file : sample_files(sample_points(points))) {
    if (file.name == name) return file.bytes;
  }
  throw std::invalid_argument(name);
}

struct Refusal {
  std::string bytes;
  std::string message;
};

inline void expect_refusals(const std::vector<Refusal>& refusals,
                            const io::PointReadOptions& options = {},
                            const std::string& name = "f") {
  for (const Refusal& refusal : refusals) {
    EXPECT_TRUE(fails_with([&] { read_bytes(refusal.bytes, options, name); }, refusal.message))
        << refusal.bytes.substr(0, 300);
  }
}

}  // namespace geospanner::test
