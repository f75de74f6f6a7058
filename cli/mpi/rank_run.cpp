#include "mpi/rank_run.hpp"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <filesystem>
#include <thread>

#include "geospanner/io/error.hpp"
#include "streams/threads.hpp"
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

void require_same_files(const std::vector<std::string>& files, Ranks& ranks) {
  // Ranks may keep their copies in different folders.
  std::string listing;
  for (const std::string& file : files) {
    std::error_code missing;
    const std::uintmax_t size = std::filesystem::file_size(file, missing);
    listing += fmt::format("{} ({})\n", std::filesystem::path(file).filename().string(),
                           missing ? "missing" : count_of(size, "byte"));
  }
  const std::vector<std::span<const char>> parcels(
      ranks.count(), ranks.is_root() ? std::string_view(listing) : "");
  const std::vector<char> of_root = ranks.deliver(parcels);
  const auto [own, other] = std::ranges::mismatch(listing, of_root);
  if (own == listing.end() && other == of_root.end()) return;
  const std::size_t start = std::string_view(listing.begin(), own).rfind('\n') + 1;
  const auto entry = [&](std::string_view all) {
    return start == all.size() ? "no more"
                               : std::string(all.substr(start, all.find('\n', start) - start));
  };
  throw Error(
      fmt::format("the ranks see different files: where rank 0 has {}, rank {} has {}; give every "
                  "rank the same ones",
                  entry({of_root.data(), of_root.size()}), ranks.index(), entry(listing)));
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
  const unsigned asked = run.execution().threads;
  const unsigned cores = std::ranges::min(ranks.all_gather(usable_threads(0)));
  if (cores < std::min(asked, std::thread::hardware_concurrency())) {
    run.summary.add("note", fmt::format("the launcher has bound a rank to {}, so it cannot use "
                                        "--threads {}; Open MPI's --bind-to none lifts that",
                                        count_of(cores, "core"), asked));
  }
}

}  // namespace geospanner::cli
