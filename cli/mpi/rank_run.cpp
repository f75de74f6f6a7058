#include "mpi/rank_run.hpp"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <filesystem>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

std::uint64_t peak_memory() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<std::uint64_t>(usage.ru_maxrss);
#else
  return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
#endif
}

}  // namespace

RunOptions options_of_rank(RunOptions options, const Ranks& ranks) {
  if (!ranks.allows_threads()) options.threads = 1;
  return ranks.is_root() ? options : RunOptions{"", options.threads, true};
}

void require_rereadable(const std::string& path, const std::string& content) {
  std::error_code ignored;
  if (path != "-" && !std::filesystem::is_other(path, ignored)) return;
  throw Error(input_name(path) + ": every rank reads " + content +
              ", so it must be a file; save it first");
}

void describe_ranks(Ranks& ranks, const std::string& step, std::uint64_t steps, Run& run) {
  const std::uint64_t bytes = ranks.sum(ranks.bytes_sent());
  const std::uint64_t peak = std::ranges::max(ranks.all_gather(peak_memory()));
  run.report.extra.insert(run.report.extra.end(), {{"ranks", std::uint64_t{ranks.count()}},
                                                   {step + "s", steps},
                                                   {"bytes_sent", bytes},
                                                   {"peak_rank_bytes", peak}});
  run.summary.add("ranks", fmt::format("{}, in {}; {} sent; at most {} MB in one rank",
                                       ranks.count(), count_of(steps, step),
                                       count_of(bytes, "byte"), with_commas(peak / 1'000'000)));
  if (!ranks.allows_threads()) {
    run.summary.add("note", "this MPI allows no threads beside its own, so each rank used one");
  }
}

}  // namespace geospanner::cli
