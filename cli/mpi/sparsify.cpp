#include "mpi/sparsify.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "commands/sparsify.hpp"
#include "io/error.hpp"
#include "io/text.hpp"
#include "mpi/distribute.hpp"
#include "mpi/rank_report.hpp"

namespace geospanner::cli {
namespace {

/// What can be measured of the edges as they stream past.
struct Tally {
  std::uint64_t edges = 0;
  double weight = 0;
  std::vector<std::uint32_t> degrees;
  std::uint32_t max_degree = 0;

  void add(std::span<const Edge> piece) {
    edges += piece.size();
    for (const Edge& edge : piece) {
      weight += edge.length;
      max_degree = std::max({max_degree, ++degrees[edge.u], ++degrees[edge.v]});
    }
  }
};

class DistributedSparsify : public Command {
 public:
  explicit DistributedSparsify(Ranks& ranks) : ranks_(ranks) {}

  Usage usage() override {
    return {"sparsify",
            "Thin out an edge list by Baswana-Sen, each rank holding a share of it",
            {"mpirun -n 4 geospanner-mpi sparsify links.txt -t 5 --seed 7 -o kept.csv"},
            options_.flags("Only baswana-sen runs across ranks", {})};
  }

  ExitStatus run() override {
    if (options_.algorithm.value_or(Algorithm::baswana_sen) != Algorithm::baswana_sen) {
      throw UserError(
          "only baswana-sen runs across ranks; use `geospanner sparsify` for the others");
    }
    if (!ranks_.is_root()) options_.outputs.clear();
    Run run(options_of_rank(options_.run, ranks_), {options_.graph.path});
    std::vector<GraphWriter> writers = options_.open_writers(run);
    ranks_.vote();

    Stopwatch stopwatch;
    GraphFile file = read_part(options_.graph, ranks_);
    const std::uint64_t edges_read = ranks_.sum(file.graph.edges.size());
    if (ranks_.is_root()) options_.graph.describe(file, edges_read, run);
    // Only the writers need the names; the report mentions no vertex, so its copy can go too.
    if (!ranks_.is_root()) file.names = {};
    run.report.label = Report().label;
    GraphShare share = deal_edges(std::move(file.graph), ranks_);
    ++rounds_;
    run.report.seconds.read = stopwatch.lap();

    const EdgeList kept = build(std::move(share), run);
    run.report.seconds.greedy = stopwatch.lap();
    run.erase_progress();
    write(kept, file.names, writers, run);
    run.report.seconds.write = stopwatch.lap();
    describe_ranks(ranks_, "round", rounds_, run);
    return run.finish();
  }

 private:
  EdgeList build(GraphShare share, Run& run) {
    const double stretch = describe_baswana_sen(options_, run);
    run.report.guaranteed_stretch = stretch;
    run.summary.add("promised", fmt::format("stretch at most {} over the graph", stretch));
    const std::vector<int> owned = ranks_.all_gather(static_cast<int>(share.last - share.first));
    const auto exchange = [&, vertices = share.vertices](std::span<std::byte> records) {
      if (vertices > 0) ranks_.complete(records, records.size() / vertices, owned);
      ++rounds_;
    };
    return baswana_sen_share(std::move(share), stretch, exchange, {options_.seed, run.execution()});
  }

  void write(const EdgeList& kept, const VertexNames& names, std::vector<GraphWriter>& writers,
             Run& run) {
    std::size_t count = 0;
    const int count_first = std::ranges::any_of(writers, &GraphWriter::needs_edge_count) ? 1 : 0;
    if (ranks_.sum(count_first) > 0) {
      gather_edges(kept, ranks_, [&](std::span<const Edge> piece) { count += piece.size(); });
      ++rounds_;
    }
    for (GraphWriter& writer : writers) {
      if (const std::string note = writer.begin(names, count); !note.empty()) {
        run.summary.add("note", note);
      }
    }
    Tally tally{.degrees = std::vector<std::uint32_t>(names.size())};
    gather_edges(kept, ranks_, [&](std::span<const Edge> piece) {
      tally.add(piece);
      for (GraphWriter& writer : writers) writer.write(piece);
    });
    ++rounds_;
    for (GraphWriter& writer : writers) writer.end();

    run.report.extra.insert(run.report.extra.end(),
                            {{"edges", tally.edges},
                             {"weight", tally.weight},
                             {"max_degree", std::uint64_t{tally.max_degree}}});
    run.summary.add("network",
                    fmt::format("{}, largest degree {}, weight {}", count_of(tally.edges, "edge"),
                                with_commas(tally.max_degree), rounded(tally.weight)));
    run.summary.add("checks",
                    "none, as no rank holds the graph; `geospanner verify --graph` runs them");
  }

  Ranks& ranks_;
  SparsifyOptions options_;
  std::uint64_t rounds_ = 0;
};

}  // namespace

std::unique_ptr<Command> distributed_sparsify_command(Ranks& ranks) {
  return std::make_unique<DistributedSparsify>(ranks);
}

}  // namespace geospanner::cli
