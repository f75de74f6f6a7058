// geospanner-mpi on ranks of this machine, which talk through shared memory.
#pragma once

#ifdef GEOSPANNER_MPI_PROGRAM

#include <string>

#include "support/workspace.hpp"

namespace geospanner::test {

/// Open MPI 5 takes the settings of its launcher as PRTE_MCA, and refuses to be held to loopback.
inline std::string mpi_command(int ranks, const std::string& arguments) {
  return "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_pml=ob1 "
         "OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo "
         "OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe "
         "OMPI_MCA_mpi_yield_when_idle=1 OMPI_MCA_odls_base_sigkill_timeout=0 " GEOSPANNER_MPIEXEC
         " -n " +
         std::to_string(ranks) + " " GEOSPANNER_MPI_PROGRAM " " + arguments;
}

}  // namespace geospanner::test

#endif
