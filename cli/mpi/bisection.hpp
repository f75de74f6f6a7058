// Who is to own each point: orthogonal recursive bisection, found before any point moves.
#pragma once

#include <cstdint>
#include <vector>

#include "mpi/ranks.hpp"
#include "mpi/survey.hpp"

namespace geospanner::cli {

/// For each rank, the points of `part` that it is to own. The ranks get as many as each other, to
/// within one, and each a box that meets the others only at its sides.
std::vector<std::vector<std::uint32_t>> bisect(const SurveyPart& part, Ranks& ranks);

}  // namespace geospanner::cli
