// geospanner verify: the exact stretch and the checks of an edge list from any tool.
#include "geospanner/verify.hpp"

#include "app/edge_input.hpp"
#include "app/length_limit.hpp"
#include "app/scene_summary.hpp"
#include "app/wording.hpp"
#include "commands/commands.hpp"
#include "commands/verify_graph.hpp"
#include "commands/verify_lines.hpp"
#include "geospanner/components.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/routed_spanner.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

class Verify : public Command {
 public:
  Usage usage() override {
    const Flags flags = {
        required(text_flag("POINTS", "FILE",
                           "The points, a folder of them, or the graph; - is standard input",
                           points_.path)),
        required(text_flag("EDGES", "FILE", "The edges, as pairs of vertices or a layer of lines",
                           edges_.path)),
        stretch_flag("-t,--stretch", "T", "Fail if the stretch is above T; else only measure it",
                     stretch_),
        limit_.flag("Measure only the pairs at most R apart"),
        switch_flag("--greedy", "Hold the edges to the greedy rule's size, weight and girth too",
                    greedy_),
        switch_flag("--exhaustive", "Measure by one Dijkstra search a point, in quadratic time",
                    exhaustive_),
        edges_.one_based_flag(),
        switch_flag("--graph", "POINTS is a graph, and EDGES are held to its distances", graph_),
        count_flag("--additive", "B", "With --graph: fail if a distance grows by over B edges",
                   surplus_, 0, max_vertices),
        unweighted_flag(unweighted_),
    };
    return {"verify",
            "Measure the exact stretch of any edge list and check its bounds",
            {"geospanner verify towns.csv edges.csv -t 1.5",
             "geospanner verify towns.csv theirs.txt --one-based --report report.json",
             "geospanner verify towns.gpkg roads.gpkg --id name",
             "geospanner verify --graph roads.gr kept.csv -t 3"},
            flags + map_.flags() + run_flags(run_options_) + points_.flags()};
  }

  ExitStatus run() override {
    refuse_conflicts();
    Run run(run_options_, graph_ ? std::vector{points_.path, edges_.path}
                                 : points_.files_and(map_.files_and({edges_.path})));
    if (graph_) {
      verify_graph(GraphInput::instead_of(points_, map_, points_.path, unweighted_), edges_.path,
                   {stretch_, surplus_, origin(), true, exhaustive_, run.execution(), true}, run);
    } else {
      verify_points(run);
    }
    return run.finish();
  }

 private:
  void refuse_conflicts() const {
    if (greedy_ && !stretch_) {
      throw Error("the bounds of --greedy depend on the stretch; give it with -t");
    }
    if (!graph_ && (surplus_ || unweighted_)) {
      throw Error("--additive and --unweighted are for graphs; add --graph, or drop them");
    }
    if (graph_ && limit_.is_set()) throw Error("--max-length is for points; drop it, or --graph");
    if (stretch_ && surplus_) throw Error("-t and --additive are two promises; give one");
    if (graph_ && edges_.one_based) {
      throw Error("EDGES must number the vertices as the graph does; drop --one-based");
    }
  }

  Origin origin() const { return greedy_ ? Origin::greedy : Origin::other; }

  std::string promise(const Scene& scene, const Report& report) const {
    if (!stretch_) return "nothing; -t T holds the edges to a stretch";
    if (limit_.is_set()) return limit_.promise(*stretch_, report);
    return stretch_promise(*stretch_, direct_ways(scene));
  }

  void verify_points(Run& run) const {
    const NetworkFile network = edges_.read(run, points_, map_);
    Stopwatch stopwatch;
    const VerifyOptions options{stretch_,        origin(),      exhaustive_,
                                run.execution(), limit_.length, network.kept};
    run.report.assessment = network.lines ? verify_lines(network, options, run)
                                          : network.with_points([&](const auto& points) {
                                              return verify(points, network.edges, options);
                                            });
    run.report.components = connected_components(network.file.points.size(), network.edges).count;
    run.report.seconds.verify = stopwatch.lap();
    run.report.stretch = stretch_;
    run.report.tree_is_whole =
        !limit_.is_set() && (!network.routed || network.routed->components() == 1);
    limit_.describe(run);
    run.summary.add_network(run.report, "on " + vertices_text(network));
    describe_use(network, network.edges, run);
    if (limit_.is_set()) run.summary.add_result("components", with_commas(*run.report.components));
    run.summary.add_result("promised", promise(network, run.report));
    run.summary.add_findings(run.report, network.file.ids);
  }

  PointInput points_;
  EdgeInput edges_;
  MapInput map_;
  std::optional<double> stretch_;
  std::optional<unsigned> surplus_;
  LengthLimit limit_;
  bool graph_ = false;
  bool unweighted_ = false;
  bool greedy_ = false;
  bool exhaustive_ = false;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> verify_command() {
  return std::make_unique<Verify>();
}

}  // namespace geospanner::cli
