// The edge list of a cloud that is spread over the ranks: one file, or one for each rank.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "app/run.hpp"
#include "geospanner/greedy_share.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

class SpreadEdgeOutput {
 public:
  /// Throws Error for a path that will not do. With no path, nothing is written.
  SpreadEdgeOutput(const std::string& path, bool per_rank, Ranks& ranks, Run& run);

  /// `edges` are those that this rank owns, in order. On the root, returns the weight of all.
  double write(const Share& share, std::span<const Edge> edges);

  /// Names the ranks' own files, of which the root's Run knows only one.
  void describe(Summary& summary) const;

 private:
  void write_rows(std::span<const WideEdge> edges);

  Ranks& ranks_;
  unsigned threads_;
  bool is_streamed_;
  char separator_ = ',';
  std::string files_;
  Output* output_ = nullptr;
};

}  // namespace geospanner::cli
