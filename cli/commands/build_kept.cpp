#include "commands/build_kept.hpp"

#include <fmt/core.h>

#include "io/text.hpp"

namespace geospanner::cli {

void describe_added(const NetworkInput& given, const Spanner& spanner, Run& run) {
  const EdgeList added = spanner.added();
  double weight = 0;
  for (const Edge& edge : added) weight += edge.length;
  run.report.extra.emplace_back("added_edges", std::uint64_t{added.size()});
  run.report.extra.emplace_back("added_weight", weight);
  run.summary.add(
      "added",
      fmt::format("{} of weight {}, to the {} that are kept", count_of(added.size(), "edge"),
                  with_unit(weight, run.report), with_commas(spanner.kept.size())));
  if (const std::size_t idle = given.edges.size() - spanner.kept.size(); idle > 0) {
    run.summary.add("note",
                    "pieces that are loops, or the longer of two between the same ends, "
                    "and are left out: " +
                        with_commas(idle));
  }
}

}  // namespace geospanner::cli
