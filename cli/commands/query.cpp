// geospanner query: distances and paths in a network.
#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "app/edge_input.hpp"
#include "app/graph_input.hpp"
#include "commands/commands.hpp"
#include "formats/graphs/edge_rows.hpp"
#include "geospanner/distance_oracle.hpp"
#include "io/csv_field.hpp"
#include "io/error.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

using Pair = std::pair<Vertex, Vertex>;

/// Paths are written a batch at a time, so that they never fill the memory.
constexpr std::size_t batch_size = 4096;

struct Network {
  DistanceOracle oracle;
  VertexNames names;
  /// Whether the point file has points that are not among the vertices.
  bool partial = false;
};

/// The points' ids under --id, and otherwise their numbers.
VertexNames names_of(const PointFile& file, Vertex first_number) {
  if (file.ids.empty()) {
    std::vector<std::int64_t> numbers(file.points.size());
    for (Vertex v = 0; v < numbers.size(); ++v) numbers[v] = file.number_of(v) + first_number;
    return VertexNames::numbered(std::move(numbers));
  }
  return VertexNames::named(file.ids);
}

void append_row(std::string& text, Pair pair, const Route& route, const VertexNames& names) {
  names.append_csv(text, pair.first);
  names.append_csv(text += ',', pair.second);
  append_number(text += ',', route.distance);
  std::string path;
  for (const Vertex v : route.path) {
    if (!path.empty()) path += names.are_numbers() ? " " : " > ";
    path += names[v];
  }
  append_csv_field(text += ',', path);
  text += '\n';
}

class Query : public Command {
 public:
  Usage usage() override {
    const Flags flags = {
        required(text_flag("EDGES", "FILE", "The network, in any graph format", edges_.path)),
        text_flag("FROM", "VERTEX", "Where the route starts", from_),
        text_flag("TO", "VERTEX", "Where it ends", to_),
        text_flag("--pairs", "FILE", "Instead of FROM and TO: a table of two vertices a row",
                  pairs_path_),
        text_flag("--points", "FILE",
                  "The network's points: lengths come from them, and A* is used", points_.path),
        text_flag("-o,--output", "FILE", "For the CSV of from, to, distance and path (default -)",
                  output_),
        unweighted_flag(unweighted_),
        edges_.one_based_flag(),
    };
    return {"query",
            "Find distances and paths in a network",
            {"geospanner query edges.csv 12 907",
             "geospanner query edges.csv --pairs trips.csv -o routes.csv",
             "geospanner query edges.csv Lisbon Helsinki --points towns.csv --id name"},
            flags + run_flags(run_options_) + points_.flags()};
  }

  ExitStatus run() override {
    refuse_conflicts();
    Run run(run_options_, points_.files_and({edges_.path, pairs_path_}));
    Output& output = run.add_output(output_);
    const Network network =
        points_.path.empty() ? read_graph_network(run) : read_point_network(run);
    const std::vector<Pair> pairs =
        pairs_path_.empty() ? given_pair(network) : read_pairs(network, run);

    output.write("from,to,distance,path\n");
    std::size_t unconnected = 0;
    for (std::size_t done = 0; done < pairs.size(); done += batch_size) {
      const auto batch = std::span(pairs).subspan(done, std::min(batch_size, pairs.size() - done));
      const std::vector<Route> routes = network.oracle.routes(batch, run.execution());
      std::string text;
      for (std::size_t i = 0; i < batch.size(); ++i) {
        append_row(text, batch[i], routes[i], network.names);
        unconnected += routes[i].path.empty() ? 1 : 0;
      }
      run.erase_progress();
      output.write(text);
    }
    run.summary.add(
        "answered",
        fmt::format("{} by {}; {} not connected", count_of(pairs.size(), "pair"),
                    points_.path.empty() ? "two-way search" : "A*", with_commas(unconnected)));
    run.report.extra = {{"pairs", std::uint64_t{pairs.size()}},
                        {"unconnected_pairs", std::uint64_t{unconnected}}};
    return run.finish();
  }

 private:
  void refuse_conflicts() const {
    if (pairs_path_.empty() ? to_.empty() : !from_.empty()) {
      throw UserError("give either FROM and TO, or --pairs FILE");
    }
    if (points_.path.empty() ? edges_.one_based : unweighted_) {
      throw UserError("--one-based goes with --points, and --unweighted without; drop the flag");
    }
  }

  Network read_graph_network(Run& run) const {
    GraphFile file = GraphInput::instead_of(points_, edges_.path, unweighted_).read(run);
    return {DistanceOracle(file.graph, {}, run.execution()), std::move(file.names)};
  }

  Network read_point_network(Run& run) const {
    NetworkInput input = edges_.read(run, points_);
    VertexNames names = names_of(input.file, edges_.first_number());
    const bool partial = input.file.file_points > input.file.points.size();
    const Graph graph{input.file.points.size(), std::move(input.edges)};
    // Rounding can put a straight line a hair above a path along it.
    auto straight_line = [points = std::move(input.file.points)](Vertex a, Vertex b) {
      return points.distance(a, b) * (1 - 1e-12);
    };
    return {DistanceOracle(graph, std::move(straight_line), run.execution()), std::move(names),
            partial};
  }

  /// Calls fail(problem), which must throw, unless exactly one vertex has that name.
  template <class Fail>
  Vertex find(const Network& network, std::string_view name, const Fail& fail) const {
    const VertexNames& names = network.names;
    const std::optional<Vertex> vertex = names.find(name);
    if (!vertex) {
      fail(fmt::format("there is no vertex {} in {}{}; name it as that file does{}", quote(name),
                       input_name(points_.path.empty() ? edges_.path : points_.path),
                       network.partial ? ", or it has no position or was left out" : "",
                       names.size() == 0 ? "" : ", as in " + quote(names[0])));
    } else if (names.is_shared(*vertex)) {
      fail(fmt::format("several points have the id {}; drop --id and give their numbers",
                       quote(name)));
    }
    return vertex.value();
  }

  std::vector<Pair> given_pair(const Network& network) const {
    const auto fail = [](const std::string& problem) { throw UserError(problem); };
    return {{find(network, from_, fail), find(network, to_, fail)}};
  }

  std::vector<Pair> read_pairs(const Network& network, Run& run) const {
    LineReader lines(Input::open(pairs_path_), points_.options.text.encoding);
    const auto rows = open_edge_rows(lines, {"", {}, true, points_.options.text});
    EdgeRows& table = *rows;
    const auto fail = [&](const std::string& problem) { table.fail(problem); };
    std::vector<Pair> pairs;
    while (table.next()) {
      const Vertex from = find(network, table.end(0), fail);
      pairs.emplace_back(from, find(network, table.end(1), fail));
    }
    run.summary.add("pairs", lines.name() + ", " + table.describe());
    for (const std::string& note : table.notes()) run.summary.add("note", note);
    return pairs;
  }

  EdgeInput edges_;
  PointInput points_;
  std::string from_;
  std::string to_;
  std::string pairs_path_;
  std::string output_ = "-";
  bool unweighted_ = false;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> query_command() {
  return std::make_unique<Query>();
}

}  // namespace geospanner::cli
