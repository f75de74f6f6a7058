// Prints geospanner-mpi(1).
#include "man_page.hpp"
#include "mpi/program.hpp"

constexpr const char* opening = R"(.SH NAME
geospanner\-mpi \- spanners of point clouds and graphs that are spread over machines
.SH SYNOPSIS
.B mpirun \-n
.I N
.B geospanner\-mpi
.I COMMAND ARGUMENTS
.RI [ OPTIONS ]
.SH DESCRIPTION
Each rank reads and holds a share of the input, and the result has the same bytes as that of
.BR geospanner (1)
for any number of ranks.
The inputs must be files that every rank can open.
.PP
An error on any rank ends the run with one message, and leaves older files whole.
)";

int main() {
  using namespace geospanner::cli;
  Ranks not_started;
  return print_man_page(distributed_program(not_started), "GEOSPANNER\\-MPI", opening);
}
