// geospanner build: from a point file to its spanner.
#include <fmt/core.h>

#include <cmath>

#include "app/network_output.hpp"
#include "app/point_input.hpp"
#include "commands/commands.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/spanner.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::size_t least_cones = 3;

std::string base_text(const SpannerOptions& options, const Spanner& spanner) {
  const std::string cones = spanner.cones > 0 ? fmt::format(" with {} cones", spanner.cones) : "";
  return fmt::format("{}{}, {}", to_string(options.base), cones,
                     count_of(spanner.base_edges, "edge"));
}

std::string greedy_text(const SpannerOptions& options) {
  if (!options.prune) return "none: the base graph is kept whole";
  if (std::isinf(options.stretch)) return "stretch inf: the base graph's minimum spanning tree";
  return fmt::format("stretch {:.12g} over the base graph", options.stretch);
}

std::string guarantee_text(const Spanner& spanner) {
  if (!spanner.guaranteed_stretch) {
    return "none is proven over straight lines for this base; --verify measures the stretch";
  }
  return fmt::format("stretch at most {:.12g} over straight lines", *spanner.guaranteed_stretch);
}

void describe(const PointFile& file, const SpannerOptions& options, const Spanner& spanner,
              Run& run) {
  Report& report = run.report;
  report.base = to_string(options.base);
  report.base_edges = spanner.base_edges;
  if (options.prune) report.stretch = options.stretch;
  report.guaranteed_stretch = spanner.guaranteed_stretch;
  report.assessment = spanner.assessment;
  if (spanner.cones > 0) report.extra.emplace_back("cones", std::uint64_t{spanner.cones});
  report.seconds.base = spanner.seconds.base;
  if (options.prune) report.seconds.greedy = spanner.seconds.greedy;
  report.seconds.mst = spanner.seconds.mst;
  report.seconds.verify = spanner.seconds.verify;

  run.summary.add("base", base_text(options, spanner));
  run.summary.add("greedy", greedy_text(options));
  run.summary.add("guaranteed", guarantee_text(spanner));
  run.summary.add_assessment(report, file.ids);
}

std::string caption(const PointFile& file, const Spanner& spanner) {
  std::string text =
      count_of(file.points.size(), "point") + ", " + count_of(spanner.edges.size(), "edge");
  if (spanner.guaranteed_stretch && std::isfinite(*spanner.guaranteed_stretch)) {
    text += fmt::format(": no route is more than {} times the direct distance",
                        rounded(*spanner.guaranteed_stretch));
  }
  return text;
}

class Build : public Command {
 public:
  Usage usage() override {
    const Flags flags = {
        points_.several_files(),
        stretch_flag("-t,--stretch", "T", "The greedy stretch over the base graph (default 2)",
                     stretch_),
        choice_flag<Base>("--base", "The graph that edges are taken from (default complete)",
                          named({Base::complete, Base::delaunay, Base::theta, Base::yao}), base_),
        count_flag("--cones", "K", "For theta and yao (default 12 in the plane)", cones_,
                   least_cones, max_cones),
        stretch_flag("--guarantee", "G",
                     "Choose -t and --cones for a stretch of at most G over straight lines",
                     guarantee_),
        switch_flag("--no-prune", "Give the base graph itself", no_prune_),
        switch_flag("--verify", "Also measure the exact stretch and run every check", verify_),
        repeated_flag("-o,--output", "FILE",
                      std::string("May be repeated; - is standard output. The name ends in\n") +
                          network_extensions,
                      outputs_),
    };
    return {"build",
            "Build the greedy spanner of a point file",
            {"geospanner build towns.csv -t 1.5 --verify -o edges.csv -o map.html",
             "geospanner build tiles/*.laz --classes 2 -o ground.ply",
             "geospanner build towns.gpkg --id name --base yao --guarantee 2 -o network.gpkg"},
            flags + run_flags(run_options_) + points_.flags()};
  }

  ExitStatus run() override {
    refuse_conflicts();
    Run run(run_options_, points_.files_and({}));
    NetworkOutputs outputs(run, outputs_, NetworkOutputs::Format::csv);
    const PointFile file = points_.read(run);
    outputs.prepare(file, points_.path, points_.options.id);
    if (no_prune_ && stretch_) run.summary.add("note", "-t has no effect under --no-prune");

    const SpannerOptions options = options_for(file.points, run);
    const Spanner spanner = build_spanner(file.points, options);
    describe(file, options, spanner, run);
    const auto& measured = spanner.assessment.stretch;
    outputs.write({file, spanner.edges, spanner.mst, measured ? &*measured : nullptr,
                   points_.title(), caption(file, spanner), run.summary.text()});
    if (outputs_.empty()) run.summary.add("note", "the edges were not saved; -o FILE does that");
    return run.finish();
  }

 private:
  void refuse_conflicts() const {
    if (guarantee_ && (stretch_ || cones_ > 0)) {
      throw UserError("--guarantee chooses -t and --cones itself; give either it or them");
    }
    if (cones_ > 0 && base_ != Base::theta && base_ != Base::yao) {
      throw UserError(fmt::format(
          "the {} base has no cones; drop --cones, or give --base theta or yao", to_string(base_)));
    }
  }

  SpannerOptions options_for(const PointSet& points, Run& run) const {
    SpannerOptions options{.base = base_,
                           .cones = cones_,
                           .prune = !no_prune_,
                           .verify = verify_,
                           .execution = run.execution()};
    if (stretch_) options.stretch = *stretch_;
    return guarantee_ ? with_guarantee(points, options, *guarantee_) : options;
  }

  PointInput points_;
  std::optional<double> stretch_;
  std::optional<double> guarantee_;
  Base base_ = Base::complete;
  std::size_t cones_ = 0;
  bool no_prune_ = false;
  bool verify_ = false;
  std::vector<std::string> outputs_;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> build_command() {
  return std::make_unique<Build>();
}

}  // namespace geospanner::cli
