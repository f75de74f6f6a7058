// The part of `geospanner build --keep` that accounts for what was added.
#pragma once

#include "app/edge_input.hpp"
#include "app/run.hpp"
#include "geospanner/spanner.hpp"

namespace geospanner::cli {

/// Puts what was added to `given` into the summary and the report.
void describe_added(const NetworkInput& given, const Spanner& spanner, Run& run);

}  // namespace geospanner::cli
