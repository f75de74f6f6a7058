// What every distributed command does about its ranks.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "app/run.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

/// Only the root has a report and a summary, and there is one thread where MPI allows no more.
RunOptions options_of_rank(RunOptions options, const Ranks& ranks);

/// Refuses a pipe. `content` names what is read, as in "the graph".
void require_rereadable(const std::string& path, const std::string& content);

/// Refuses files whose names or sizes differ from those that the root sees.
void require_same_files(const std::vector<std::string>& files, Ranks& ranks);

/// Adds the ranks, the bytes sent and the peak memory to the summary and the report, and the number
/// of steps that the ranks took together under the key `step` + "s".
void describe_ranks(Ranks& ranks, const std::string& step, std::uint64_t steps, Run& run);

}  // namespace geospanner::cli
