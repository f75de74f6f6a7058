// What `geospanner sparsify` and `geospanner-mpi sparsify` have in common.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "app/graph_input.hpp"
#include "app/run.hpp"
#include "graphs/graph_writer.hpp"

namespace geospanner::cli {

enum class Algorithm { greedy, baswana_sen, additive };

struct SparsifyOptions {
  static constexpr double default_stretch = 3;

  GraphInput graph;
  std::optional<Algorithm> algorithm;
  std::optional<double> stretch;
  std::uint64_t seed = 1;
  std::vector<std::string> outputs;
  RunOptions run;

  /// The flags of these fields, with a command's `own` among them.
  Flags flags(const std::string& algorithm_help, const Flags& own);

  /// Stages the outputs.
  std::vector<GraphWriter> open_writers(Run& current) const;
};

/// Tells the summary and the report which k Baswana-Sen takes for the stretch that was asked for,
/// and returns the stretch that this guarantees.
double describe_baswana_sen(const SparsifyOptions& options, Run& run);

}  // namespace geospanner::cli
