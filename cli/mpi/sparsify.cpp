#include "mpi/sparsify.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "app/wording.hpp"
#include "commands/sparsify.hpp"
#include "geospanner/io/error.hpp"
#include "mpi/distribute.hpp"
#include "mpi/gather_in_order.hpp"
#include "mpi/graph_part.hpp"
#include "mpi/rank_run.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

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
      throw Error("only baswana-sen runs across ranks; use `geospanner sparsify` for the others");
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
    describe(edges_read, run);
    describe_ranks(ranks_, "round", rounds_, run);
    return run.finish();
  }

 private:
  EdgeList build(GraphShare share, Run& run) {
    const double stretch = describe_baswana_sen(options_, run);
    run.report.guaranteed_stretch = stretch;
    const std::vector<int> owned = ranks_.all_gather(static_cast<int>(share.last - share.first));
    const auto exchange = [&, vertices = share.vertices](std::span<std::byte> records) {
      if (vertices > 0) ranks_.complete(records, records.size() / vertices, owned);
      ++rounds_;
    };
    return baswana_sen_share(std::move(share), stretch, exchange, {options_.seed, run.execution()});
  }

  /// Measures the edges as they stream past.
  void write(const EdgeList& kept, const VertexNames& names, std::vector<GraphWriter>& writers,
             Run& run) {
    const auto gather = [&](const auto& take) {
      gather_in_order(kept, std::identity(), ranks_, take);
      ++rounds_;
    };
    std::size_t count = 0;
    const int count_first = std::ranges::any_of(writers, &GraphWriter::needs_edge_count) ? 1 : 0;
    if (ranks_.sum(count_first) > 0) {
      gather([&](std::span<const Edge> piece) { count += piece.size(); });
    }
    for (GraphWriter& writer : writers) {
      if (const std::string note = writer.begin(names, count); !note.empty()) {
        run.summary.add("note", note);
      }
    }
    Assessment& network = run.report.assessment.emplace();
    std::vector<std::uint32_t> degrees(names.size());
    gather([&](std::span<const Edge> piece) {
      network.edges += piece.size();
      for (const Edge& edge : piece) {
        network.weight += edge.length;
        network.max_degree =
            std::max<std::size_t>({network.max_degree, ++degrees[edge.u], ++degrees[edge.v]});
      }
      for (GraphWriter& writer : writers) writer.write(piece);
    });
    for (GraphWriter& writer : writers) {
      if (const std::string note = writer.end(); !note.empty()) run.summary.add("note", note);
    }
  }

  void describe(std::uint64_t edges_read, Run& run) const {
    run.report.knows_tree = false;
    run.summary.add_network(run.report, "of the graph's " + with_commas(edges_read));
    run.summary.add_result("guaranteed",
                           stretch_promise(run.report.guaranteed_stretch.value(), "the graph"));
    run.summary.add_result(
        "checks", "none, as no rank holds the graph; `geospanner verify --graph` runs them");
    if (options_.outputs.empty()) run.summary.add_unsaved();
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
