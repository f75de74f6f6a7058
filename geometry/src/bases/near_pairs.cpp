#include "bases/near_pairs.hpp"

#include <algorithm>
#include <atomic>
#include <limits>
#include <numeric>
#include <vector>

#include "geospanner/base_graphs.hpp"
#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "result_size.hpp"
#include "space/connect_sites.hpp"

namespace geospanner {
namespace detail {
namespace {

/// The pairs up to a length, each filed under the leaf of its earlier site.
template <class Space>
class NearPairs {
 public:
  NearPairs(const KdTree<Space>& tree, double max_length, ProgressMeter& meter)
      : tree_(tree),
        max_length_(max_length),
        meter_(meter),
        leaves_(tree.leaves()),
        starts_(leaves_.size() + 1) {
    for_each_leaf([&](std::size_t leaf) {
      std::size_t count = 0;
      for_each_run(leaf, [&](Site a, Site begin, Site end, bool all_are_near) {
        if (all_are_near) count += end - begin;
        for (Site b = begin; !all_are_near && b < end; ++b) count += is_near(a, b) ? 1 : 0;
      });
      starts_[leaf + 1] = count;
    });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  }

  std::size_t count() const { return starts_.back(); }

  EdgeList edges() const {
    require_result_fits(count(), "prune it, or use another base");
    EdgeList all = large_vector<Edge>(count() + tree_.copies().size());
    all.resize(count());
    for_each_leaf([&](std::size_t leaf) {
      std::size_t next = starts_[leaf];
      for_each_run(leaf, [&](Site a, Site begin, Site end, bool) {
        for (Site b = begin; b < end; ++b) {
          if (is_near(a, b)) all[next++] = tree_.edge(tree_.pair(a, b));
        }
      });
    });
    return all;
  }

 private:
  bool is_near(Site a, Site b) const { return tree_.pair(a, b).length <= max_length_; }

  void for_each_leaf(const auto& visit) const {
    std::atomic<std::size_t> begun = 0;
    parallel_each(leaves_.size(), 16, [&](std::size_t leaf) {
      if (leaf % 16 == 0) meter_.report(std::min(1.0, 16.0 * begun++ / leaves_.size()));
      visit(leaf);
    });
  }

  /// Calls visit(site, begin, end, all are near) for the runs of later sites that may be near.
  void for_each_run(std::size_t leaf, const auto& visit) const {
    const auto& home = tree_.node(leaves_[leaf]);
    tree_.descend([&](NodeId id) {
      const auto& node = tree_.node(id);
      if (node.end <= home.begin) return false;
      if (least_length(tree_.space(), home.box, node.box) > max_length_) return false;
      const bool all_are_near = greatest_length(tree_.space(), home.box, node.box) <= max_length_;
      if (!all_are_near && !node.is_leaf()) return true;
      for (Site a = home.begin; a < home.end; ++a) {
        visit(a, std::max(node.begin, a + 1), node.end, all_are_near);
      }
      return false;
    });
  }

  const KdTree<Space>& tree_;
  double max_length_;
  ProgressMeter& meter_;
  std::vector<NodeId> leaves_;
  std::vector<std::size_t> starts_;
};

}  // namespace

EdgeList pairs_up_to(const PointSet& points, double max_length, const Execution& execution) {
  ProgressMeter meter(execution, "complete graph");
  return connect_sites(points, execution, [&](const auto& tree) {
    return NearPairs(tree, max_length, meter).edges();
  });
}

}  // namespace detail

EdgeList complete_graph(const PointSet& points, const Execution& execution) {
  return detail::pairs_up_to(points, std::numeric_limits<double>::infinity(), execution);
}

}  // namespace geospanner
