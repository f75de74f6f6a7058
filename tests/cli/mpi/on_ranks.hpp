// geospanner-mpi on ranks of this machine, through loopback and shared memory alone.
#pragma once

#ifdef GEOSPANNER_MPI_PROGRAM

#include <string>

#include "support/workspace.hpp"

namespace geospanner::test {

inline std::string mpi_command(int ranks, const std::string& arguments) {
  return "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_pml=ob1 "
         "OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo "
         "OMPI_MCA_rmaps_base_oversubscribe=1 "
         "OMPI_MCA_mpi_yield_when_idle=1 OMPI_MCA_odls_base_sigkill_timeout=0 " GEOSPANNER_MPIEXEC
         " -n " +
         std::to_string(ranks) + " " GEOSPANNER_MPI_PROGRAM " " + arguments;
}

}  // namespace geospanner::test

#endif
