// The part of `geospanner verify` that measures points along a layer of lines.
#pragma once

#include "app/ground.hpp"
#include "app/run.hpp"

namespace geospanner::cli {

/// The worst detour between the points of `ground`, by links and lines, and its check. The other
/// checks are not_applicable. Throws UserError for Origin::greedy, and for a max_length.
Assessment verify_lines(const Ground& ground, const VerifyOptions& options, Run& run);

}  // namespace geospanner::cli
