// What `geospanner build` tells the summary and the report of its spanner.
#pragma once

#include "app/edge_input.hpp"
#include "app/run.hpp"
#include "geospanner/spanner.hpp"

namespace geospanner::cli {

void describe_spanner(const Scene& scene, const SpannerOptions& options, const Spanner& spanner,
                      Run& run);

/// Under --keep: what was added to `given`.
void describe_added(const NetworkFile& given, const Spanner& spanner, Run& run);

/// The stretch that was chosen, and each that was tried.
void describe_budget(double budget, const BudgetChoice& choice, Run& run);

}  // namespace geospanner::cli
