#include "geospanner/verify.hpp"

#include <utility>

#include "geospanner/mst.hpp"
#include "kept_checks.hpp"
#include "measured_edges.hpp"
#include "validate.hpp"
#include "with_thresholds.hpp"

namespace geospanner {

Stretch detail::stretch_with(const PointSet& points, std::span<const Edge> network,
                             const StretchOptions& options) {
  const EdgeList kept = measured_kept_edges(points, options.keep, options.execution);
  const Scope scope{options.max_length, kept};
  return options.exhaustive
             ? measure_stretch_exhaustively(points, network, options.execution, scope)
             : measure_stretch(points, network, options.execution, {}, scope);
}

Assessment verify(const PointSet& points, std::span<const Edge> network,
                  const VerifyOptions& options) {
  if (options.stretch) detail::require_stretch(*options.stretch);
  const Execution& execution = options.execution;
  const EdgeList kept = detail::measured_kept_edges(points, options.keep, options.execution);
  EdgeList edges = detail::measured_edges(points, network, execution);
  Stretch stretch = measure_stretch(
      points, edges, StretchOptions{options.max_length, kept, options.exhaustive, execution});
  if (!kept.empty()) edges = detail::united(edges, kept);
  const EdgeList tree = minimum_spanning_tree(points, execution);
  return detail::verdict(points.size(), edges, !kept.empty(),
                         detail::up_to(options.max_length, tree), std::move(stretch), options);
}

}  // namespace geospanner
