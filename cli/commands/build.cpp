// geospanner build: from a point file to its spanner.
#include <fmt/format.h>

#include <cmath>

#include "app/edge_input.hpp"
#include "app/length_limit.hpp"
#include "app/outputs.hpp"
#include "app/point_input.hpp"
#include "app/scene_summary.hpp"
#include "app/stopwatch.hpp"
#include "app/wording.hpp"
#include "commands/build_summary.hpp"
#include "commands/commands.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/components.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/routed_spanner.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::size_t least_cones = 3;

std::string caption(const Scene& scene, const Spanner& spanner) {
  std::string text = vertices_text(scene) + ", " + count_of(spanner.edges.size(), "edge");
  if (spanner.guaranteed_stretch && std::isfinite(*spanner.guaranteed_stretch)) {
    text +=
        fmt::format(": no route is more than {} times the {}", rounded(*spanner.guaranteed_stretch),
                    scene.routed ? "shortest allowed one" : "direct distance");
  }
  return text;
}

void write_components(const Scene& scene, const Spanner& spanner, const std::string& title,
                      Outputs& outputs) {
  const PointFile& file = scene.file;
  const Components parts = connected_components(file.points.size(), spanner.edges);
  const PointFields fields = {
      {"component", PointField::Kind::group, {parts.of.begin(), parts.of.end()}}};
  outputs.write({file,
                 fields,
                 spanner.edges,
                 {},
                 title,
                 vertices_text(scene) + " in " + count_of(parts.count, "component")},
                scene);
}

class Build : public Command {
 public:
  Usage usage() override {
    Flag points = points_.several_files();
    points.required = false;
    const Flags flags = {
        points,
        stretch_flag("-t,--stretch", "T", "The greedy stretch over the base graph (default 2)",
                     stretch_),
        choice_flag<Base>("--base", "The graph that edges are taken from (default complete)",
                          named({Base::complete, Base::delaunay, Base::theta, Base::yao, Base::knn,
                                 Base::gabriel, Base::rng}),
                          base_),
        count_flag("--cones", "K", "For theta and yao (default 12 in the plane)", cones_,
                   least_cones, max_cones),
        count_flag("--neighbours", "K", "For knn: each point's K nearest (default 16)", neighbours_,
                   1, max_vertices),
        limit_.flag("Take only pairs at most R apart, so that the network stays on a surface"),
        stretch_flag("--guarantee", "G",
                     "Choose -t and --cones for a stretch of at most G over straight lines",
                     guarantee_),
        length_flag("--budget", "W",
                    "Choose the best -t, in hundredths, whose added edges weigh at most W",
                    budget_),
        switch_flag("--no-prune", "Give the base graph itself", no_prune_),
        text_flag(
            "--keep", "FILE",
            "Add to this network: edges on the points, or a layer of lines,\nwhich needs no POINTS",
            keep_.path),
        switch_flag("--one-based", "--keep numbers the vertices from 1", keep_.one_based),
        switch_flag("--verify", "Also measure the exact stretch and run every check", verify_),
        repeated_flag("-o,--output", "FILE",
                      std::string("May be repeated; - is standard output. The name ends in\n") +
                          network_extensions,
                      outputs_),
        repeated_flag(
            "--components", "FILE",
            std::string("For each point's component; may be repeated. The name ends in\n") +
                field_extensions,
            component_outputs_),
    };
    return {"build",
            "Build the greedy spanner of a point file",
            {"geospanner build towns.csv -t 1.5 --verify -o edges.csv -o map.html",
             "geospanner build tiles/*.laz --classes 2 -o ground.ply",
             "geospanner build scan.laz --max-length 0.25 -o edges.csv --components parts.ply",
             "geospanner build towns.csv --within land.gpkg --keep built.csv -o network.gpkg",
             "geospanner build towns.gpkg --id name --base yao --guarantee 2 -o network.gpkg"},
            flags + map_.flags() + run_flags(run_options_) + points_.flags()};
  }

  ExitStatus run() override {
    refuse_conflicts();
    Run run(run_options_, points_.files_and(map_.files_and({keep_.path})));
    Outputs outputs(run, outputs_);
    Outputs components(run, component_outputs_, Outputs::Content::fields);
    const NetworkFile given = keep_.read_kept(run, points_, map_);
    const PointFile& file = given.file;
    // Lines that stand alone take the place of the points.
    const PointInput source = points_.path.empty() ? PointInput{keep_.path} : points_;
    components.prepare(file);
    outputs.prepare(file);
    if (no_prune_ && stretch_) run.summary.add("note", "-t has no effect under --no-prune");

    SpannerOptions options = options_for(given, run);
    if (has_budget()) options.stretch = spend_budget(given, options, run);
    const Spanner spanner =
        given.with_points([&](const auto& points) { return build_spanner(points, options); });
    const bool keeps = !keep_.path.empty();
    if (keeps) describe_added(given, spanner, run);
    describe_spanner(given, options, spanner, run);
    const std::vector<bool> kept = marks_of(spanner.kept, spanner.edges);
    const auto& measured = spanner.assessment.stretch;
    outputs.write({file,
                   spanner.edges,
                   spanner.mst,
                   measured ? &*measured : nullptr,
                   source.title(),
                   caption(given, spanner),
                   run.summary.text(),
                   0,
                   {.kept = keeps ? &kept : nullptr}},
                  given);
    if (!components.empty()) write_components(given, spanner, source.title(), components);
    if (outputs_.empty()) run.summary.add_unsaved();
    return run.finish();
  }

 private:
  bool has_budget() const { return budget_ >= 0; }

  double spend_budget(const NetworkFile& given, const SpannerOptions& options, Run& run) const {
    const Stopwatch watch;
    const BudgetChoice choice = given.with_points(
        [&](const auto& points) { return stretch_for_budget(points, budget_, options); });
    run.report.seconds.greedy = watch.seconds();
    describe_budget(budget_, choice, run);
    return choice.stretch;
  }

  void refuse_conflicts() const {
    if (points_.path.empty() && keep_.path.empty()) {
      throw Error("POINTS is required, unless --keep gives lines; see 'geospanner build --help'");
    }
    if (keep_.one_based && keep_.path.empty()) {
      throw Error("--one-based numbers the edges of --keep; add that, or drop it");
    }
    map_.refuse_with(base_ != Base::complete, fmt::format("--base {}", to_string(base_)),
                     "routes take the complete base, so drop --base");
    map_.refuse_with(no_prune_, "--no-prune", "drop it; -t 1 keeps every shortest route");
    if (guarantee_ && (stretch_ || cones_ > 0)) {
      throw Error("--guarantee chooses -t and --cones itself; give either it or them");
    }
    if (has_budget() && (stretch_ || guarantee_ || no_prune_)) {
      throw Error(fmt::format("--budget chooses the stretch itself; give either it or {}",
                              stretch_     ? "-t"
                              : guarantee_ ? "--guarantee"
                                           : "--no-prune"));
    }
    if (std::isinf(budget_)) throw Error("--budget takes a finite length; -t 1 spares nothing");
    if (guarantee_ && limit_.is_set()) {
      throw Error(
          "--guarantee is over all straight lines, which --max-length gives up; use -t instead");
    }
    if (neighbours_ && base_ != Base::knn) {
      throw Error("--neighbours is for --base knn; add that, or drop it");
    }
    if (cones_ > 0 && base_ != Base::theta && base_ != Base::yao) {
      throw Error(fmt::format("the {} base has no cones; drop --cones, or give --base theta or yao",
                              to_string(base_)));
    }
  }

  SpannerOptions options_for(const NetworkFile& given, Run& run) const {
    SpannerOptions options{.base = base_,
                           .cones = cones_,
                           .prune = !no_prune_,
                           .verify = verify_,
                           .execution = run.execution(),
                           .max_length = limit_.length,
                           .keep = given.edges};
    if (neighbours_) options.neighbours = *neighbours_;
    if (stretch_) options.stretch = *stretch_;
    return guarantee_ ? with_guarantee(given.file.points, options, *guarantee_) : options;
  }

  PointInput points_;
  MapInput map_;
  EdgeInput keep_;
  std::optional<double> stretch_;
  std::optional<double> guarantee_;
  /// Negative if there is none.
  double budget_ = -1;
  Base base_ = Base::complete;
  std::size_t cones_ = 0;
  std::optional<std::size_t> neighbours_;
  LengthLimit limit_;
  bool no_prune_ = false;
  bool verify_ = false;
  std::vector<std::string> outputs_;
  std::vector<std::string> component_outputs_;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> build_command() {
  return std::make_unique<Build>();
}

}  // namespace geospanner::cli
