// The points that one rank holds of a cloud that is spread over all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "app/point_input.hpp"
#include "app/run.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

struct SurveyPart {
  std::size_t dimension = 0;
  Metric metric = Metric::euclidean;
  /// Those that `geospanner build` gives the points.
  std::vector<std::uint64_t> numbers;
  std::vector<double> coordinates;

  std::size_t size() const { return numbers.size(); }
  std::span<const double> operator[](std::size_t point) const {
    return std::span(coordinates).subspan(point * dimension, dimension);
  }
};

/// Each rank reads as many bytes as the others, wherever files begin and end. Describes the whole
/// in the summary and the report.
SurveyPart read_survey(const PointInput& input, Ranks& ranks, Run& run);

}  // namespace geospanner::cli
