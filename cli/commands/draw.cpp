// geospanner draw: a picture of any edge list.
#include "app/edge_input.hpp"
#include "app/outputs.hpp"
#include "app/scene_summary.hpp"
#include "app/wording.hpp"
#include "commands/commands.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"
#include "geospanner/verify.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

/// The measures of a network, without checks: a picture judges nothing.
Assessment measures_of(const NetworkFile& network, const EdgeList& mst, Run& run) {
  if (network.lines) return measures_of_lines(network, run);
  Assessment measures = check_bounds(network.file.points.size(), network.edges, mst,
                                     {.origin = Origin::other,
                                      .planarity = Planarity::unknown,
                                      .girth = false,
                                      .execution = run.execution()});
  measures.checks.clear();
  return measures;
}

Stretch stretch_of(const NetworkFile& network, Run& run) {
  if (network.lines) return measure_detour(*network.lines, run.execution());
  return network.with_points(
      [&](const auto& points) { return measure_stretch(points, network.edges, run.execution()); });
}

class Draw : public Command {
 public:
  Usage usage() override {
    const Flags flags = {
        required(text_flag("POINTS", "FILE", "The points, or a folder of them; - is standard input",
                           points_.path)),
        required(text_flag("EDGES", "FILE", "The edges, as pairs of vertices or a layer of lines",
                           edges_.path)),
        required(repeated_flag("-o,--output", "FILE",
                               "An .svg or .html file, or any output of build; may be repeated",
                               outputs_)),
        switch_flag("--measure", "Measure the exact stretch and show the worst detour", measure_),
        edges_.one_based_flag(),
    };
    return {"draw",
            "Draw points and edges as SVG, or as a page to explore",
            {"geospanner draw towns.csv edges.csv --id name --measure -o map.svg -o map.html"},
            flags + map_.flags() + run_flags(run_options_) + points_.flags()};
  }

  ExitStatus run() override {
    Run run(run_options_, points_.files_and(map_.files_and({edges_.path})));
    Outputs outputs(run, outputs_, Outputs::Content::network, OutputFormat::svg);
    const NetworkFile network = edges_.read(run, points_, map_);
    outputs.prepare(network.file);

    Stopwatch stopwatch;
    const EdgeList mst = network.lines ? EdgeList() : network.with_points([&](const auto& points) {
      return minimum_spanning_tree(points, run.execution());
    });
    Assessment& measures = run.report.assessment.emplace(measures_of(network, mst, run));
    run.report.seconds.mst = stopwatch.lap();
    std::string caption = vertices_text(network) + ", " + count_of(measures.edges, "edge");
    if (measure_) {
      measures.stretch = stretch_of(network, run);
      run.report.seconds.verify = stopwatch.lap();
      caption += ", stretch " + rounded(measures.stretch->value);
    }
    run.summary.add_network(run.report, "on " + vertices_text(network));
    describe_use(network, network.edges, run);
    run.summary.add_findings(run.report, network.file.ids);
    const std::vector<bool> kept = marks_of(network.kept, network.edges);
    outputs.write({network.file,
                   network.edges,
                   mst,
                   measure_ ? &*measures.stretch : nullptr,
                   points_.title(),
                   caption,
                   run.summary.text(),
                   edges_.first_number(),
                   {.kept = network.kept.empty() ? nullptr : &kept}},
                  network);
    return run.finish();
  }

 private:
  PointInput points_;
  EdgeInput edges_;
  MapInput map_;
  std::vector<std::string> outputs_;
  bool measure_ = false;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> draw_command() {
  return std::make_unique<Draw>();
}

}  // namespace geospanner::cli
