// The commands of geospanner-mpi.
#pragma once

#include "app/command.hpp"
#include "mpi/build.hpp"
#include "mpi/ranks.hpp"
#include "mpi/sparsify.hpp"

namespace geospanner::cli {

inline Program distributed_program(Ranks& ranks) {
  Program program{
      "geospanner-mpi", "Spanners of point clouds and graphs that are spread over machines.", {}};
  program.commands.push_back(distributed_build_command(ranks));
  program.commands.push_back(distributed_sparsify_command(ranks));
  return program;
}

}  // namespace geospanner::cli
