#include "bases/nearest_neighbours.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <vector>

#include "bases/choices.hpp"
#include "dijkstra.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/mst.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "space/connect_sites.hpp"

namespace geospanner {
namespace detail {
namespace {

/// Finds the nearest sites of one site after another. One for each thread.
template <class Space>
class NearestSites {
 public:
  NearestSites(const KdTree<Space>& tree, std::size_t count) : tree_(tree), count_(count) {}

  /// As pairs (site, other), of which the last in the order of edges comes last.
  std::span<const Pair> of(Site site) {
    // Sites that follow each other have about the same surroundings. Too short a guess finds too
    // few, and is widened.
    double radius = size_ == 0 ? run_radius(site) : 1.2 * found_[count_ - 1].length;
    for (int tries = 0; gather(site, radius), size_ < count_; ++tries) {
      radius = tries < 2 ? 1.5 * radius : run_radius(site);
    }
    keep_nearest();
    return std::span(found_).first(count_);
  }

 private:
  /// A radius that surely holds enough: that of a run of sites in the order of the tree.
  double run_radius(Site site) const {
    const auto count = static_cast<Site>(count_);
    const Site first = std::min(site - std::min(site, count / 2), tree_.size() - count - 1);
    double radius = 0;
    for (Site other = first; other <= first + count; ++other) {
      radius = std::max(radius, tree_.pair(site, other).length);
    }
    return radius;
  }

  /// Lists the sites within a radius, which shrinks if they grow many.
  void gather(Site site, double radius) {
    size_ = 0;
    tree_.descend_towards(tree_.point(site), [&](NodeId id, double least) {
      const auto& node = tree_.node(id);
      if (least > radius) return false;
      if (!node.is_leaf()) return true;
      if (found_.size() < size_ + node.size()) found_.resize(2 * (size_ + node.size()));
      for (Site other = node.begin; other < node.end; ++other) {
        found_[size_] = tree_.pair(site, other);
        size_ += static_cast<std::size_t>(found_[size_].length <= radius) &
                 static_cast<std::size_t>(other != site);
      }
      if (size_ > 3 * count_) radius = keep_nearest();
      return false;
    });
  }

  /// Returns the length of the last.
  double keep_nearest() {
    const auto last = found_.begin() + static_cast<std::ptrdiff_t>(count_ - 1);
    std::nth_element(found_.begin(), last, found_.begin() + static_cast<std::ptrdiff_t>(size_),
                     [&](const Pair& x, const Pair& y) { return tree_.precedes(x, y); });
    size_ = count_;
    return last->length;
  }

  const KdTree<Space>& tree_;
  std::size_t count_;
  std::vector<Pair> found_;
  std::size_t size_ = 0;
};

template <class Space>
EdgeList edges_to_nearest(const KdTree<Space>& tree, std::size_t count, ProgressMeter& meter) {
  Choices choices(tree.size(), count, "use fewer neighbours");
  std::atomic<std::size_t> begun = 0;
  parallel_ranges(tree.size(), 1 + 4096 / count, [&](std::size_t begin, std::size_t end) {
    meter.report(static_cast<double>(begun.fetch_add(end - begin)) / tree.size());
    NearestSites nearest(tree, count);
    for (auto site = static_cast<Site>(begin); site < end; ++site) {
      std::ranges::transform(nearest.of(site), choices[site].begin(), &Pair::b);
    }
  });
  return choices.edges_by(tree, [&](Site v, Site u) {
    return !tree.precedes(tree.pair(v, choices[v].back()), tree.pair(v, u));
  });
}

}  // namespace

EdgeList nearest_neighbour_edges(const PointSet& points, std::size_t neighbours,
                                 const Execution& execution) {
  if (neighbours == 0) throw std::invalid_argument("the knn base needs at least one neighbour");
  ProgressMeter meter(execution, "neighbours");
  return connect_sites(points, execution, [&](const auto& tree) {
    return edges_to_nearest(tree, std::min<std::size_t>(neighbours, tree.size() - 1), meter);
  });
}

}  // namespace detail

EdgeList knn_graph(const PointSet& points, std::size_t neighbours, const Execution& execution) {
  const EdgeList nearest = detail::nearest_neighbour_edges(points, neighbours, execution);
  return detail::united(nearest, minimum_spanning_tree(points, execution));
}

}  // namespace geospanner
