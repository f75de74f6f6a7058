#include "commands/build_summary.hpp"

#include <fmt/format.h>

#include <cmath>

#include "app/length_limit.hpp"
#include "app/scene_summary.hpp"
#include "app/wording.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

bool is_counted(const Spanner& spanner) {
  return spanner.base_edges > 0 || spanner.edges.empty();
}

std::string base_text(const SpannerOptions& options, const Spanner& spanner) {
  std::string text(to_string(options.base));
  if (spanner.cones > 0) text += " with " + count_of(spanner.cones, "cone");
  if (options.base == Base::knn) text += " with " + count_of(options.neighbours, "neighbour");
  if (std::isfinite(options.max_length))
    text += fmt::format(", up to length {}", options.max_length);
  if (is_counted(spanner)) text += ", " + count_of(spanner.base_edges, "edge");
  if (options.base == Base::knn) {
    text += ", of which the MST adds " + with_commas(spanner.tree_edges);
  }
  return text;
}

std::string greedy_text(const SpannerOptions& options) {
  if (!options.prune) return "none: the base graph is kept whole";
  if (std::isinf(options.stretch)) return "stretch inf: the base graph's minimum spanning tree";
  return fmt::format("stretch {:.12g} over the base graph", options.stretch);
}

std::string guarantee_text(const Scene& scene, const SpannerOptions& options,
                           const Spanner& spanner, const Report& report) {
  if (const LengthLimit limit{options.max_length}; limit.is_set()) {
    const double stretch = options.prune ? options.stretch : 1;
    if (options.base == Base::complete) return limit.promise(stretch, report);
    return stretch_promise(stretch,
                           "every distance in the base graph's edges within " + limit.text(report));
  }
  if (!spanner.guaranteed_stretch) {
    return "none is proven over straight lines for this base";
  }
  return stretch_promise(*spanner.guaranteed_stretch, direct_ways(scene));
}

/// The length is written so that it can be given as --max-length.
void describe_components(const Spanner& spanner, Run& run) {
  run.report.extra.emplace_back("connecting_length", spanner.connecting_length);
  const std::string least =
      std::isinf(spanner.connecting_length)
          ? "no --max-length connects this base"
          : fmt::format("the least --max-length that connects all points is {}",
                        spanner.connecting_length);
  run.summary.add_result("components", with_commas(spanner.components) + "; " + least);
}

}  // namespace

void describe_spanner(const Scene& scene, const SpannerOptions& options, const Spanner& spanner,
                      Run& run) {
  Report& report = run.report;
  LengthLimit{options.max_length}.describe(run);
  report.base = to_string(options.base);
  if (is_counted(spanner)) report.base_edges = spanner.base_edges;
  report.components = spanner.components;
  if (options.prune) report.stretch = options.stretch;
  report.guaranteed_stretch = spanner.guaranteed_stretch;
  report.assessment = spanner.assessment;
  if (spanner.cones > 0) report.extra.emplace_back("cones", std::uint64_t{spanner.cones});
  if (options.base == Base::knn) {
    report.extra.emplace_back("neighbours", std::uint64_t{options.neighbours});
    report.extra.emplace_back("tree_edges", std::uint64_t{spanner.tree_edges});
  }
  report.seconds.base = spanner.seconds.base;
  if (options.prune) {
    report.seconds.greedy = report.seconds.greedy.value_or(0) + spanner.seconds.greedy;
  }
  report.seconds.mst = spanner.seconds.mst;
  report.seconds.verify = spanner.seconds.verify;

  run.summary.add("base", base_text(options, spanner));
  run.summary.add("greedy", greedy_text(options));
  run.summary.add_network(report, "on " + vertices_text(scene));
  describe_use(scene, spanner.edges, run);
  if (std::isfinite(options.max_length)) describe_components(spanner, run);
  run.summary.add_result("guaranteed", guarantee_text(scene, options, spanner, report));
  run.summary.add_findings(report, scene.file.ids);
}

void describe_budget(double budget, const BudgetChoice& choice, Run& run) {
  run.report.extra.emplace_back("budget", budget);
  run.report.trials = choice.trials;
  run.summary.add_result(
      "budget", fmt::format("{} buys t = {}", with_unit(budget, run.report), choice.stretch));
  for (const auto& [stretch, edges, weight] : choice.trials) {
    run.summary.add(
        "tried", fmt::format("t = {}: {} of weight {}{}", stretch, count_of(edges, "edge"),
                             with_unit(weight, run.report), weight > budget ? ", too much" : ""));
  }
}

void describe_added(const NetworkFile& given, const Spanner& spanner, Run& run) {
  const EdgeList added = spanner.added();
  double weight = 0;
  for (const Edge& edge : added) weight += edge.length;
  run.report.extra.emplace_back("added_edges", std::uint64_t{added.size()});
  run.report.extra.emplace_back("added_weight", weight);
  run.summary.add_result(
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
