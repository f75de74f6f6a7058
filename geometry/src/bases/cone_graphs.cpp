#include <cstddef>
#include <vector>

#include "bases/base_support.hpp"
#include "bases/choices.hpp"
#include "bases/cube_cones.hpp"
#include "bases/plane_cone_graph.hpp"
#include "geospanner/base_graphs.hpp"
#include "parallel.hpp"
#include "space/connect_sites.hpp"

namespace geospanner {
namespace detail {
namespace {

/// One walk of the tree for each site, which skips a node when all the cones that it meets have a
/// nearer site already.
template <class Space>
EdgeList cube_yao_edges(const KdTree<Space>& tree, const CubeCones& cones, ProgressMeter& meter) {
  Choices choices(tree.size(), cones.count());
  const auto choose = [&](Site u, std::vector<double>& best) {
    const auto& from = tree.point(u);
    const std::span<Site> chosen = choices[u];
    tree.descend_towards(from, [&](NodeId id, double least) {
      const auto& node = tree.node(id);
      const auto may_improve = [&](std::size_t cone) { return least <= best[cone]; };
      if (!cones.any_meeting(from, node.box, may_improve)) return false;
      for (Site v = node.begin; node.is_leaf() && v < node.end; ++v) {
        if (v == u) continue;
        const std::size_t cone = cones.cone_of(from, tree.point(v));
        const Pair pair = tree.pair(u, v);
        if (!tree.precedes(pair, Pair{u, chosen[cone], best[cone]})) continue;
        chosen[cone] = v;
        best[cone] = pair.length;
      }
      return true;
    });
  };
  parallel_ranges(tree.size(), 64, [&](std::size_t begin, std::size_t end) {
    std::vector<double> best;
    for (auto u = static_cast<Site>(begin); u < end; ++u) {
      meter.report(static_cast<double>(u) / tree.size());
      best.assign(cones.count(), infinity);
      choose(u, best);
    }
  });
  return choices.edges(tree, cones);
}

template <Nearest nearest, class Space>
EdgeList plane_graph(const Space& space, const PointSet& points, std::size_t cones,
                     const Execution& execution) {
  ProgressMeter meter(execution, "cones");
  return connect_sites(space, points, execution, [&](const KdTree<Space>& tree) {
    return PlaneConeGraph<Space, nearest>(tree, cones, meter).edges();
  });
}

template <class Space>
EdgeList cube_graph(const Space& space, const PointSet& points, std::size_t cones,
                    const Execution& execution) {
  ProgressMeter meter(execution, "cones");
  return connect_sites(space, points, execution, [&](const KdTree<Space>& tree) {
    return cube_yao_edges(tree, {points.dimension(), cones}, meter);
  });
}

}  // namespace
}  // namespace detail

EdgeList theta_graph(const PointSet& points, std::size_t cones, const Execution& execution) {
  using namespace detail;
  require_base_fits(points, Base::theta, cones);
  return plane_graph<Nearest::by_projection>(Euclidean<2>{}, points, cones, execution);
}

EdgeList yao_graph(const PointSet& points, std::size_t cones, const Execution& execution) {
  using namespace detail;
  require_base_fits(points, Base::yao, cones);
  const bool euclidean = points.metric() == Metric::euclidean;
  const Normed normed{points.dimension(), points.metric()};
  if (points.dimension() == 2) {
    return euclidean ? plane_graph<Nearest::by_distance>(Euclidean<2>{}, points, cones, execution)
                     : plane_graph<Nearest::by_distance>(normed, points, cones, execution);
  }
  return euclidean && points.dimension() == 3 ? cube_graph(Euclidean<3>{}, points, cones, execution)
                                              : cube_graph(normed, points, cones, execution);
}

}  // namespace geospanner
