// The part of `geospanner verify` that measures points along a layer of lines.
#pragma once

#include "app/run.hpp"
#include "app/scene_summary.hpp"
#include "geospanner/verify.hpp"

namespace geospanner::cli {

/// The worst detour between the points of `scene`, by links and lines, and its check. The other
/// checks are not_applicable. Throws Error for Origin::greedy, and for a max_length.
Assessment verify_lines(const Scene& scene, const VerifyOptions& options, Run& run);

}  // namespace geospanner::cli
