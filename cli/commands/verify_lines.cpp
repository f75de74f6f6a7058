#include "commands/verify_lines.hpp"

#include <cmath>
#include <string>

#include "geospanner/io/error.hpp"

namespace geospanner::cli {

Assessment verify_lines(const Scene& scene, const VerifyOptions& options, Run& run) {
  if (options.origin == Origin::greedy || std::isfinite(options.max_length)) {
    throw Error(
        std::string(options.origin == Origin::greedy ? "--greedy" : "--max-length") +
        " does not go with a layer of lines; drop it, or give a list of edges on the points");
  }
  const LineNetwork& network = scene.lines.value();
  Assessment result = measures_of_lines(scene, run);
  result.stretch = options.exhaustive ? measure_detour_exhaustively(network, options.execution)
                                      : measure_detour(network, options.execution);
  result.checks = skipped_bounds("the lines are not edges between the points");
  result.checks.insert(result.checks.begin(), check_stretch(*result.stretch, options.stretch));
  return result;
}

}  // namespace geospanner::cli
