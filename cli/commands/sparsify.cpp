// geospanner sparsify: from a graph to its spanner.
#include "commands/sparsify.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/outputs.hpp"
#include "app/wording.hpp"
#include "commands/commands.hpp"
#include "commands/verify_graph.hpp"
#include "geospanner/additive_spanner.hpp"
#include "geospanner/baswana_sen.hpp"
#include "geospanner/greedy_graph_spanner.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/verify_graph.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

class Sparsify : public Command {
 public:
  Usage usage() override {
    const Flags own = {
        choice_flag<unsigned>("--additive", "Let no distance grow by more than this many edges",
                              {{"2", 2}, {"4", 4}, {"6", 6}}, surplus_),
        switch_flag("--verify", "Also measure the exact stretch and run every check", verify_),
    };
    return {"sparsify",
            "Thin out an undirected graph, keeping its distances within a promise",
            {"geospanner sparsify roads.gr -t 1.5 --verify -o kept.csv",
             "geospanner sparsify links.txt --algorithm baswana-sen -t 5 --seed 7 -o kept.graphml",
             "geospanner sparsify friends.csv --additive 2 -o kept.mtx",
             "geospanner sparsify streets.gpkg -t 2 -o kept.gpkg -o kept.svg"},
            options_.flags("Default greedy: the sparsest; baswana-sen is the fastest", own) +
                options_.graph.line_flags()};
  }

  ExitStatus run() override {
    const Algorithm algorithm = choose_algorithm();
    Run run(options_.run, {options_.graph.path});
    GraphSource source = options_.graph.open(run);
    const bool saves = !options_.outputs.empty();
    Outputs maps(run, source.is_lines() ? take_map_outputs() : std::vector<std::string>());
    std::vector<GraphWriter> writers = options_.open_writers(run);
    GraphFile file = options_.graph.read(run, std::move(source));
    if (file.scene) maps.prepare(file.scene->file);

    Stopwatch stopwatch;
    VerifyGraphOptions promise{.measure = verify_, .execution = run.execution()};
    const EdgeList edges = build(algorithm, file, promise, run).edges;
    run.report.seconds.greedy = stopwatch.lap();
    run.report.guaranteed_stretch = promise.stretch;
    assess_spanner(file.graph, edges, promise, "guaranteed", run);

    run.erase_progress();
    stopwatch.lap();
    for (GraphWriter& writer : writers) {
      const std::string note = writer.begin(file.names, edges.size());
      writer.write(edges);
      for (const std::string& text : {note, writer.end()}) {
        if (!text.empty()) run.summary.add("note", as_flags(text));
      }
    }
    if (file.scene) write_lines(*file.scene, edges, maps, run);
    run.report.seconds.write = stopwatch.lap();
    if (!saves) run.summary.add_unsaved();
    return run.finish();
  }

 private:
  /// Moves the outputs that show where lines run out of the options.
  std::vector<std::string> take_map_outputs() {
    std::vector<std::string> maps;
    std::erase_if(options_.outputs, [&](const std::string& path) {
      const bool is_map = shows_routes(output_format(path));
      if (is_map) maps.push_back(path);
      return is_map;
    });
    return maps;
  }

  /// Pictures show all the lines beneath those that are kept.
  void write_lines(Scene& scene, const EdgeList& edges, Outputs& maps, Run& run) const {
    scene.map.along = scene.lines.value().courses;
    const std::string caption = fmt::format("{} of {}", with_commas(edges.size()),
                                            count_of(scene.map.along.size(), "piece"));
    const std::string title = last_name_in(options_.graph.path);
    maps.write({scene.file, edges, {}, nullptr, title, caption, run.summary.text()}, scene);
  }

  Algorithm choose_algorithm() const {
    const Algorithm algorithm =
        options_.algorithm.value_or(surplus_ ? Algorithm::additive : Algorithm::greedy);
    if (surplus_ && algorithm != Algorithm::additive) {
      throw Error("--additive belongs to --algorithm additive; give the others a stretch with -t");
    }
    if (options_.stretch && algorithm == Algorithm::additive) {
      throw Error(
          "an additive spanner has no stretch factor; drop -t and give --additive 2, 4 or 6");
    }
    return algorithm;
  }

  /// Fills in what the result promises.
  Subgraph build(Algorithm algorithm, const GraphFile& file, VerifyGraphOptions& promise,
                 Run& run) const {
    if (algorithm == Algorithm::additive) {
      options_.graph.require_unweighted(file);
      promise.surplus = surplus_.value_or(2);
      run.summary.add("algorithm", "additive");
      run.report.extra.emplace_back("algorithm", "additive");
      return additive_spanner(file.graph, *promise.surplus, run.execution());
    }
    if (algorithm == Algorithm::baswana_sen) {
      promise.stretch = describe_baswana_sen(options_, run);
      return baswana_sen_spanner(file.graph, *promise.stretch, {options_.seed, run.execution()});
    }
    promise.stretch = run.report.stretch =
        options_.stretch.value_or(SparsifyOptions::default_stretch);
    promise.origin = Origin::greedy;
    run.summary.add("algorithm", "greedy");
    run.report.extra.emplace_back("algorithm", "greedy");
    return greedy_spanner(file.graph, *promise.stretch, run.execution());
  }

  SparsifyOptions options_;
  std::optional<unsigned> surplus_;
  bool verify_ = false;
};

}  // namespace

Flags SparsifyOptions::flags(const std::string& algorithm_help, const Flags& own) {
  const Flags first = {
      required(text_flag("GRAPH", "FILE", "The graph", graph.path)),
      choice_flag<Algorithm>("--algorithm", algorithm_help,
                             {{"greedy", Algorithm::greedy},
                              {"baswana-sen", Algorithm::baswana_sen},
                              {"additive", Algorithm::additive}},
                             algorithm),
      stretch_flag("-t,--stretch", "T", "Let no distance grow by more than this factor (default 3)",
                   stretch),
      count_flag("--seed", "S", "Fixes the result of baswana-sen (default 1)", seed),
      repeated_flag("-o,--output", "FILE",
                    std::string("May be repeated; - is standard output. The name ends in\n") +
                        graph_extensions,
                    outputs),
  };
  return first + own + run_flags(run) + graph.flags();
}

std::vector<GraphWriter> SparsifyOptions::open_writers(Run& current) const {
  std::vector<GraphWriter> writers;
  writers.reserve(outputs.size());
  for (const std::string& path : outputs) {
    writers.emplace_back(current.add_output(path), run.threads);
  }
  return writers;
}

double describe_baswana_sen(const SparsifyOptions& options, Run& run) {
  const double asked = options.stretch.value_or(SparsifyOptions::default_stretch);
  const unsigned k = baswana_sen_levels(asked);
  const double stretch = 2 * k - 1;
  run.report.stretch = asked;
  run.report.extra.insert(
      run.report.extra.end(),
      {{"algorithm", "baswana-sen"}, {"k", std::uint64_t{k}}, {"seed", options.seed}});
  run.summary.add("algorithm", fmt::format("baswana-sen with k = {}, seed {}", k, options.seed));
  if (stretch != asked) {
    run.summary.add(
        "note", fmt::format("its stretch is 2k - 1, so -t {} uses k = {}, for stretch {}{}", asked,
                            k, stretch, k == 1 ? ", which keeps every edge" : ""));
  }
  return stretch;
}

std::unique_ptr<Command> sparsify_command() {
  return std::make_unique<Sparsify>();
}

}  // namespace geospanner::cli
