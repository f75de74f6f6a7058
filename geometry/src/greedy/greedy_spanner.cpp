#include "geospanner/greedy_spanner.hpp"

#include "geospanner/mst.hpp"
#include "greedy/edges_of.hpp"
#include "greedy/forced_edges.hpp"
#include "greedy/rounds.hpp"
#include "progress_meter.hpp"
#include "result_size.hpp"
#include "space/connect_sites.hpp"
#include "validate.hpp"
#include "with_thresholds.hpp"

namespace geospanner {

EdgeList detail::greedy_spanner(const PointSet& points, double stretch, const Execution& execution,
                                const Thresholds& thresholds) {
  require_stretch(stretch);
  // A path has fewer edges than there are points, each no longer than the pair: any path will do.
  if (stretch >= static_cast<double>(points.size())) {
    return minimum_spanning_tree(points, execution);
  }

  ProgressMeter meter(execution, "greedy");
  return connect_sites(points, execution, [&](const auto& tree) {
    if (is_hopelessly_dense(tree, stretch, meter)) require_result_fits(max_result_edges + 1);
    Network network(tree.size(), room_for(stretch, points.dimension()));
    Rounds(tree, network, stretch, meter, thresholds).run();
    return edges_of(tree, network);
  });
}

EdgeList greedy_spanner(const PointSet& points, double stretch, const Execution& execution) {
  return detail::greedy_spanner(points, stretch, execution, {});
}

}  // namespace geospanner
