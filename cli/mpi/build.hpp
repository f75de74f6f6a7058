// geospanner-mpi build: the greedy spanner, up to a length, of a cloud that is spread over the
// ranks.
#pragma once

#include <memory>

#include "app/command.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

/// Only the root prints the summary and writes the report.
std::unique_ptr<Command> distributed_build_command(Ranks& ranks);

}  // namespace geospanner::cli
