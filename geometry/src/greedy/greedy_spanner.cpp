#include "geospanner/greedy_spanner.hpp"

#include <cmath>
#include <stdexcept>

#include "geospanner/greedy_share.hpp"
#include "geospanner/mst.hpp"
#include "greedy/any_path.hpp"
#include "greedy/edges_of.hpp"
#include "greedy/forced_edges.hpp"
#include "greedy/rounds.hpp"
#include "joining_edges.hpp"
#include "measured_edges.hpp"
#include "progress_meter.hpp"
#include "result_size.hpp"
#include "space/connect_sites.hpp"
#include "validate.hpp"
#include "with_thresholds.hpp"

namespace geospanner {
namespace detail {
namespace {

template <class Space>
EdgeList edges_by_rounds(const KdTree<Space>& tree, double stretch, const Scope& scope,
                         ProgressMeter& meter, const Thresholds& thresholds) {
  if (scope.holds_only_copies()) return {};
  if (is_hopelessly_dense(tree, stretch, scope.max_length, meter)) {
    require_result_fits(max_result_edges + 1);
  }
  Network network(tree.size(), room_for(stretch, tree.point(0).size()));
  keep_edges(tree, scope.kept, network);
  Rounds(tree, network, stretch, scope, meter, thresholds).run();
  return edges_of(tree, network);
}

/// Drops the edges of copies that kept edges of no length have joined already.
void drop_needless_copies(std::size_t points, std::span<const Edge> kept, EdgeList& edges) {
  const std::span<const Edge> kept_copies = up_to(0, kept);
  if (kept_copies.empty()) return;
  const std::span<const Edge> copies = up_to(0, edges);
  const EdgeList needed = joining_edges(points, kept_copies, copies);
  edges.erase(std::ranges::copy(needed, edges.begin()).out,
              edges.begin() + static_cast<std::ptrdiff_t>(copies.size()));
}

}  // namespace

EdgeList greedy_spanner(const PointSet& points, double stretch, const Execution& execution,
                        const Thresholds& thresholds, const Scope& scope) {
  require_stretch(stretch);
  require_max_length(scope.max_length);
  if (scope.peers == nullptr && any_path_will_do(points.size(), stretch, scope.kept)) {
    EdgeList tree = minimum_spanning_tree(points, execution);
    tree.resize(up_to(scope.max_length, tree).size());
    if (scope.kept.empty()) return tree;
    return joining_edges(points.size(), scope.kept, tree);
  }
  ProgressMeter meter(execution, "greedy");
  const auto connect = [&](const auto& tree) {
    return edges_by_rounds(tree, stretch, scope, meter, thresholds);
  };
  // Even a share of one site has to answer its peers.
  EdgeList edges = connect_sites(points, execution, connect, scope.peers == nullptr ? 2 : 1);
  drop_needless_copies(points.size(), scope.kept, edges);
  return edges;
}

EdgeList greedy_share(const Share& share, double stretch, double max_length, Peers& peers,
                      const Execution& execution, const Thresholds& thresholds) {
  require_share(share);
  if (std::isinf(stretch) || !Scope{max_length}.is_limited()) {
    throw std::invalid_argument("a share needs a finite stretch and a finite longest length");
  }
  // The others need an answer to every call, and one guest gives the same as no point at all.
  const Share lone_guest{PointSet(1, {0.0}), {0}, {Role::guest}};
  const Share& held = share.points.size() > 0 ? share : lone_guest;
  return greedy_spanner(held.points, stretch, execution, thresholds,
                        {max_length, {}, &held, &peers});
}

}  // namespace detail

EdgeList greedy_spanner(const PointSet& points, double stretch, const Execution& execution) {
  return detail::greedy_spanner(points, stretch, execution, {});
}

EdgeList greedy_spanner(const PointSet& points, const GreedyOptions& options) {
  const EdgeList kept = detail::measured_kept_edges(points, options.keep, options.execution);
  return detail::greedy_spanner(points, options.stretch, options.execution, {},
                                {options.max_length, kept});
}

EdgeList greedy_share(const Share& share, double stretch, double max_length, Peers& peers,
                      const Execution& execution) {
  return detail::greedy_share(share, stretch, max_length, peers, execution, {});
}

}  // namespace geospanner
