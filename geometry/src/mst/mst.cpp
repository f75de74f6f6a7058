#include "geospanner/mst.hpp"

#include "mst/boruvka.hpp"
#include "progress_meter.hpp"
#include "space/connect_sites.hpp"

namespace geospanner {

EdgeList minimum_spanning_tree(const PointSet& points, const Execution& execution) {
  detail::ProgressMeter meter(execution, "spanning tree");
  return detail::connect_sites(
      points, execution, [&](const auto& tree) { return detail::Boruvka(tree, meter).run(); });
}

}  // namespace geospanner
