#include "mpi/build.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "app/length_limit.hpp"
#include "geospanner/io/error.hpp"
#include "mpi/edge_output.hpp"
#include "mpi/neighbourhood.hpp"
#include "mpi/rank_run.hpp"
#include "mpi/survey.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

/// No two points are further apart.
constexpr double beyond_all_lengths = 1e160;

std::size_t largest_owned_degree(const Share& share, const EdgeList& edges) {
  std::vector<std::uint32_t> degrees(share.points.size());
  std::uint32_t most = 0;
  for (const Edge& edge : edges) {
    for (const Vertex end : {edge.u, edge.v}) {
      if (share.roles[end] != Role::guest) most = std::max(most, ++degrees[end]);
    }
  }
  return most;
}

/// The worst of the ranks' own pairs. On the root its vertices count from 0, and the report's
/// labels give them their numbers.
Stretch worst_of_all(const Stretch& own, const Share& share, Ranks& ranks, Report& report) {
  struct Claim {
    double stretch;
    WideEdge pair;
  };
  const std::vector<Claim> claims = ranks.all_gather(
      own.worst_pair ? Claim{own.value, share.in_the_whole(*own.worst_pair)} : Claim{0, {}});
  const auto worst = std::ranges::min_element(claims, [](const Claim& a, const Claim& b) {
    return a.stretch != b.stretch ? a.stretch > b.stretch : a.pair < b.pair;
  });
  std::vector<std::uint64_t> numbers;
  if (&*worst == &claims[ranks.index()]) {
    for (const Vertex v : own.path) numbers.push_back(share.numbers[v]);
  }
  numbers = ranks.gather<std::uint64_t>(numbers);
  if (worst->stretch == 0) return {};

  const auto steps = static_cast<Vertex>(numbers.size());
  Stretch stretch{worst->stretch, Edge{steps, steps + 1, worst->pair.length},
                  std::vector<Vertex>(steps)};
  std::iota(stretch.path.begin(), stretch.path.end(), 0);
  numbers.insert(numbers.end(), {worst->pair.u, worst->pair.v});
  report.label = [numbers](Vertex v) { return std::to_string(numbers[v]); };
  return stretch;
}

class DistributedBuild : public Command {
 public:
  explicit DistributedBuild(Ranks& ranks) : ranks_(ranks) {}

  Usage usage() override {
    Flag files = points_.several_files();
    files.help = "LAS, LAZ, PLY or NumPy files, or folders of them, as one cloud";
    const Flags flags = {
        files,
        stretch_flag("-t,--stretch", "T", "The greedy stretch (default 2)", stretch_),
        limit_.flag("Take only pairs at most R apart; required"),
        switch_flag("--verify", "Also measure the exact stretch of those pairs", verify_),
        text_flag("-o,--output", "FILE", "For the edges, as csv or tsv; - is standard output",
                  output_),
        switch_flag("--per-rank", "Each rank writes its own edges: FILE.0000.csv and so on",
                    per_rank_),
        count_flag("--max-message", "BYTES", "Split longer messages (default and most: 2 GB)",
                   ranks_.longest_message, 1, Ranks::most_bytes),
    };
    Flags reading = points_.flags();
    std::erase_if(reading, [](const Flag& flag) {
      return is_one_of(flag.names, "--id --layer --encoding --separator --decimal --header");
    });
    return {
        "build",
        "Build the greedy spanner, up to a length, of a survey that no one machine holds",
        {"mpirun -n 64 geospanner-mpi build tiles/ -t 2 --max-length 1.5 -o edges.csv",
         "mpirun -n 64 geospanner-mpi build survey.laz --max-length 1.5 --per-rank -o edges.csv"},
        flags + run_flags(run_options_) + reading};
  }

  ExitStatus run() override {
    if (!limit_.is_set()) {
      throw Error(
          "--max-length R is required: it is what lets a rank decide its pairs from the points "
          "around it");
    }
    Run run(options_of_rank(run_options_, ranks_), points_.files_and({}));
    SpreadEdgeOutput output(output_, per_rank_, ranks_, run);
    ranks_.vote();

    Stopwatch stopwatch;
    SurveyPart part = read_survey(points_, ranks_, run);
    const double stretch = stretch_.value_or(2);
    // A path has fewer edges than there are points, so a larger stretch changes nothing.
    const double enough = std::min(stretch, std::max(1.0, static_cast<double>(*run.report.points)));
    const double longest = std::min(limit_.length, beyond_all_lengths);
    Neighbourhood neighbourhood(std::move(part), guest_reach(enough, longest), ranks_);
    const Share& share = neighbourhood.share();
    run.report.seconds.read = stopwatch.lap();

    EdgeList edges = greedy_share(share, enough, longest, neighbourhood, run.execution());
    run.report.seconds.greedy = stopwatch.lap();
    Assessment& network = run.report.assessment.emplace();
    network.max_degree = std::ranges::max(ranks_.all_gather(largest_owned_degree(share, edges)));
    if (verify_) {
      network.stretch = worst_of_all(measure_stretch(share, edges, longest, run.execution()), share,
                                     ranks_, run.report);
      run.report.seconds.verify = stopwatch.lap();
    }

    std::erase_if(edges, [&](const Edge& edge) { return share.roles[edge.u] == Role::guest; });
    network.edges = ranks_.sum(std::uint64_t{edges.size()});
    run.erase_progress();
    network.weight = output.write(share, edges);
    run.report.seconds.write = stopwatch.lap();
    describe(stretch, run);
    output.describe(run.summary);
    describe_shares(share, run);
    describe_ranks(ranks_, "exchange", neighbourhood.exchanges(), run);
    if (!ranks_.is_root()) run.report.assessment.reset();
    return run.finish();
  }

 private:
  void describe(double stretch, Run& run) const {
    Report& report = run.report;
    Assessment& network = *report.assessment;
    report.base = "complete";
    report.stretch = stretch;
    report.knows_tree = false;
    network.checks = skipped_bounds("no rank holds the whole network");
    network.checks.insert(network.checks.begin(),
                          network.stretch
                              ? check_stretch(*network.stretch, stretch)
                              : Check{.name = "stretch", .reason = "the stretch was not measured"});
    limit_.describe(run);
    run.summary.add_network(report, "on " + count_of(report.points.value(), "point"));
    run.summary.add_result("guaranteed", limit_.promise(stretch, report));
    run.summary.add_findings(report);
    if (output_.empty()) run.summary.add_unsaved();
  }

  void describe_shares(const Share& share, Run& run) {
    const auto guests = static_cast<std::uint64_t>(std::ranges::count(share.roles, Role::guest));
    const std::uint64_t most_guests = std::ranges::max(ranks_.all_gather(guests));
    const std::uint64_t most_owned =
        std::ranges::max(ranks_.all_gather(share.roles.size() - guests));
    run.report.extra.insert(run.report.extra.end(),
                            {{"peak_rank_points", most_owned}, {"peak_rank_guests", most_guests}});
    run.summary.add("shares",
                    fmt::format("a rank owns at most {}, and holds at most {} of the others'",
                                count_of(most_owned, "point"), with_commas(most_guests)));
  }

  Ranks& ranks_;
  PointInput points_;
  std::optional<double> stretch_;
  LengthLimit limit_;
  bool verify_ = false;
  bool per_rank_ = false;
  std::string output_;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> distributed_build_command(Ranks& ranks) {
  return std::make_unique<DistributedBuild>(ranks);
}

}  // namespace geospanner::cli
