#!/bin/sh
# Prints the peak memory of a rank for 1, 2 and 4 ranks on this machine, and compares the results.
# Usage: tests/bench/graph_mpi.sh [BUILD_FOLDER [VERTICES [EDGES]]]
set -eu
program=${1:-build}/bin/geospanner-mpi
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

awk -v n="${2:-1000000}" -v m="${3:-10000000}" 'BEGIN {
  srand(1)
  while (m-- > 0) printf "%d %d %d\n", rand() * n, rand() * n, 1 + rand() * 1000000
}' >"$folder/graph.txt"

export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_pml=ob1 \
  OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_rmaps_base_oversubscribe=1 \
  PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
for ranks in 1 2 4; do
  mpirun -n "$ranks" "$program" sparsify "$folder/graph.txt" -t 5 --threads 1 \
    -o "$folder/$ranks.csv" --report "$folder/report.json" | grep -E '^(ranks|seconds)'
  cmp "$folder/1.csv" "$folder/$ranks.csv"
  peak=$(sed -n 's/.*"peak_rank_bytes": \([0-9]*\).*/\1/p' "$folder/report.json")
  echo "memory      $((100 * peak / ${single:=$peak}))% of a single rank's"
done
