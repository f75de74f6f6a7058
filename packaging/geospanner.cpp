// Prints geospanner(1).
#include "commands/commands.hpp"
#include "man_page.hpp"

constexpr const char* opening = R"(.SH NAME
geospanner \- exact greedy spanners of point sets and graphs
.SH SYNOPSIS
.B geospanner
.I COMMAND ARGUMENTS
.RI [ OPTIONS ]
.SH DESCRIPTION
A spanner with stretch T is a sparse network in which no route is more than T times as long as the
direct way.
.B geospanner
builds the greedy spanner of a point file or a graph, checks its bounds, and measures the exact
stretch of any edge list.
.PP
Vertices are numbered from 0 in input order.
The name \- is standard input or output, and the extension of an output picks its format.
A failed or interrupted run leaves older files whole.
)";

int main() {
  using namespace geospanner::cli;
  return print_man_page(geospanner_program(), "GEOSPANNER", opening);
}
