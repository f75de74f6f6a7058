// geospanner query: distances and paths in a network.
#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <utility>

#include "app/edge_input.hpp"
#include "app/graph_input.hpp"
#include "app/wording.hpp"
#include "commands/commands.hpp"
#include "commands/query_field.hpp"
#include "commands/query_network.hpp"
#include "commands/query_ways.hpp"
#include "geospanner/distance_oracle.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/query_tables.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

/// Paths are written a batch at a time, so that they never fill the memory.
constexpr std::size_t batch_size = 4096;

DistanceOracle oracle_of(const QueriedNetwork& network, bool by_points, Run& run) {
  if (!by_points) return DistanceOracle(network.graph, {}, run.execution());
  // Rounding can put a straight line a hair above a path along it.
  const auto straight_line = [&points = network.scene.value().file.points](Vertex a, Vertex b) {
    return points.distance(a, b) * (1 - 1e-12);
  };
  return DistanceOracle(network.graph, straight_line, run.execution());
}

class Query : public Command {
 public:
  Usage usage() override {
    const Flags flags = {
        required(text_flag("EDGES", "FILE", "The network, in any graph format or as lines",
                           edges_.path)),
        text_flag("FROM", "VERTEX", "Where the route starts", from_),
        text_flag("TO", "VERTEX", "Where it ends", to_),
        text_flag("--pairs", "FILE", "Instead of FROM and TO: a table of two vertices a row",
                  pairs_path_),
        text_flag("--sources", "A[,B...]",
                  "Instead: every point's distance to the nearest of these, or of a file's",
                  sources_),
        text_flag("--points", "FILE",
                  "The network's points: lengths come from them, and A* is used", points_.path),
        repeated_flag("-o,--output", "FILE",
                      std::string("For the CSV of from, to, distance and path (default -), or a "
                                  "GIS file\nor .wkt of the routes. With "
                                  "--sources it may be repeated, and ends in\n") +
                          field_extensions,
                      outputs_),
        unweighted_flag(unweighted_),
        edges_.one_based_flag(),
    };
    return {"query",
            "Find distances and paths in a network",
            {"geospanner query edges.csv 12 907",
             "geospanner query edges.csv --pairs trips.csv -o routes.csv",
             "geospanner query edges.csv --points scan.laz --sources 0 -o field.ply -o field.svg",
             "geospanner query edges.csv Lisbon Helsinki --points towns.csv --id name"},
            flags + map_.flags() + run_flags(run_options_) + points_.flags()};
  }

  ExitStatus run() override {
    refuse_conflicts();
    Run run(run_options_, points_.files_and(map_.files_and(
                              {edges_.path, pairs_path_, FieldQuery::file_of(sources_)})));
    if (outputs_.empty()) outputs_.emplace_back("-");
    const auto read_network = [&] {
      return read_queried_network(edges_, points_, map_, unweighted_, run);
    };
    if (!sources_.empty()) {
      FieldQuery field(sources_, outputs_, points_, run);
      field.answer(read_network(), edges_.first_number());
    } else if (holds_lines(output_format(outputs_[0]))) {
      WayOutput ways(run, outputs_[0]);
      const QueriedNetwork network = read_network();
      ways.prepare(network.scene ? &*network.scene : nullptr);
      answer_pairs(network, run, [&](auto, std::span<const Route> routes) { ways.add(routes); });
      ways.write();
    } else {
      Output& output = run.add_output(outputs_[0]);
      write_table(read_network(), output, run);
      if (output_format(outputs_[0]) != OutputFormat::csv) {
        run.summary.add("note", outputs_[0] + " is CSV, whatever its name says");
      }
    }
    return run.finish();
  }

 private:
  void refuse_conflicts() const {
    const int questions = !from_.empty() + !pairs_path_.empty() + !sources_.empty();
    if (questions != 1 || from_.empty() != to_.empty()) {
      throw Error("give either FROM and TO, or --pairs FILE, or --sources");
    }
    if (sources_.empty() && outputs_.size() > 1) {
      throw Error("routes go to one file; give -o once");
    }
    if (points_.path.empty() ? edges_.one_based : unweighted_) {
      throw Error("--one-based goes with --points, and --unweighted without; drop the flag");
    }
  }

  void write_table(const QueriedNetwork& network, Output& output, Run& run) const {
    std::string text = route_header;
    answer_pairs(network, run,
                 [&](std::span<const VertexPair> pairs, std::span<const Route> routes) {
                   run.erase_progress();
                   output.write(std::exchange(text, {}) + route_rows(pairs, routes, network.names));
                 });
    output.write(text);
  }

  /// Calls `take` with each batch of pairs and their routes.
  template <class Take>
  void answer_pairs(const QueriedNetwork& network, Run& run, const Take& take) const {
    const std::vector<VertexPair> pairs =
        pairs_path_.empty() ? std::vector<VertexPair>{{network.find(from_), network.find(to_)}}
                            : read_pairs(network, run);
    const DistanceOracle oracle = oracle_of(network, !points_.path.empty(), run);

    std::size_t unconnected = 0;
    for (std::size_t done = 0; done < pairs.size(); done += batch_size) {
      const auto batch = std::span(pairs).subspan(done, std::min(batch_size, pairs.size() - done));
      const std::vector<Route> routes = oracle.routes(batch, run.execution());
      for (const Route& route : routes) unconnected += route.path.empty() ? 1 : 0;
      if (pairs_path_.empty()) run.summary.add_result("route", route_text(routes[0], run.report));
      take(batch, routes);
    }
    if (!pairs_path_.empty()) {
      run.summary.add_result("routes",
                             fmt::format("{}; {} not connected", count_of(pairs.size(), "pair"),
                                         with_commas(unconnected)));
    }
    run.summary.add("search", points_.path.empty() ? "from both ends" : "A*");
    run.report.extra.emplace_back("pairs", std::uint64_t{pairs.size()});
    run.report.extra.emplace_back("unconnected_pairs", std::uint64_t{unconnected});
  }

  std::string route_text(const Route& route, const Report& report) const {
    if (route.path.empty()) return fmt::format("none: {} and {} are not connected", from_, to_);
    return fmt::format("{} from {} to {}, along {}", with_unit(route.distance, report), from_, to_,
                       count_of(route.path.size() - 1, "edge"));
  }

  std::vector<VertexPair> read_pairs(const QueriedNetwork& network, Run& run) const {
    PairFile file = io::read_pairs(pairs_path_, points_.options.text, network.finder());
    run.summary.add("pairs", input_name(pairs_path_) + ", " + file.layout);
    run.summary.add_notes(file.notes);
    return std::move(file.pairs);
  }

  EdgeInput edges_;
  MapInput map_;
  PointInput points_;
  std::string from_;
  std::string to_;
  std::string pairs_path_;
  std::string sources_;
  std::vector<std::string> outputs_;
  bool unweighted_ = false;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> query_command() {
  return std::make_unique<Query>();
}

}  // namespace geospanner::cli
