// The Gabriel and relative neighbourhood graphs. Both are part of the Delaunay triangulation, but
// they are found on the tree: the triangulation of the globe is rounded, that of space can be
// quadratic where these are not, and neither runs on more than one thread.

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

#include "bases/base_support.hpp"
#include "cgal/exact_sign.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "result_size.hpp"
#include "space/connect_sites.hpp"

namespace geospanner {
namespace detail {
namespace {

template <class Point>
Point nearest_in(const Box<Point>& box, Point point) {
  for (std::size_t k = 0; k < point.size(); ++k) {
    point[k] = std::clamp(point[k], box.low[k], box.high[k]);
  }
  return point;
}

/// What must be empty for a pair to be an edge. On the globe, the ball and the lune of the points
/// in space cut out the cap and the lune of the surface.
template <class Point>
struct Region {
  Region(Base base, const Point& one, const Point& other)
      : is_ball(base == Base::gabriel), a(one), b(other) {
    for (std::size_t k = 0; k < a.size(); ++k) middle[k] = (a[k] + b[k]) / 2;
  }

  bool holds(const Point& point) const {
    return is_ball ? is_in_ball_on(a, b, point)
                   : is_nearer_to(a, point, b) && is_nearer_to(b, point, a);
  }

  /// No double is nearer to the true middle than the rounded one, so this needs no margin.
  bool may_meet(const Box<Point>& box) const {
    if (is_ball) return is_in_ball_on(a, b, nearest_in(box, middle));
    return is_nearer_to(a, nearest_in(box, a), b) && is_nearer_to(b, nearest_in(box, b), a);
  }

  bool is_ball;
  Point a, b, middle{};
};

template <class Space>
bool has_empty_region(const KdTree<Space>& tree, Base base, Site a, Site b) {
  const Region region(base, tree.point(a), tree.point(b));
  bool empty = true;
  tree.descend_towards(region.middle, [&](NodeId id, double) {
    const auto& node = tree.node(id);
    if (!empty || !(node.holds(a) || node.holds(b) || region.may_meet(node.box))) return false;
    for (Site site = node.begin; empty && node.is_leaf() && site < node.end; ++site) {
      empty = site == a || site == b || !region.holds(tree.point(site));
    }
    return true;
  });
  return empty;
}

/// Seen from a site u, any other site w hides the half-space behind it: for each v there, w lies in
/// the ball on (u, v), and so in the lune. A walk outwards leaves few sites in sight. One for each
/// thread.
template <class Space>
class Lookout {
  using Point = typename Space::Point;

 public:
  explicit Lookout(const KdTree<Space>& tree) : tree_(tree) {}

  /// The later sites that are not surely hidden.
  const std::vector<Site>& look_from(Site u) {
    eye_ = tree_.point(u);
    screens_.clear();
    seen_.clear();
    tree_.descend_towards(eye_, [&](NodeId id, double) {
      const auto& node = tree_.node(id);
      if (!node.holds(u) && is_hidden(node.box)) return false;
      for (Site v = node.begin; node.is_leaf() && v < node.end; ++v) {
        if (v == u || is_hidden(tree_.point(v))) continue;
        add_screen(tree_.point(v));
        if (v > u) seen_.push_back(v);
      }
      return true;
    });
    std::erase_if(seen_, [&](Site v) { return is_hidden(tree_.point(v)); });
    return seen_;
  }

 private:
  /// The centre of a circle sees all of it. More screens than this cost more than they hide.
  static constexpr std::size_t most_screens = 48;

  bool hides(const Point& screen, const Point& point) const {
    const RoughSum angle = rough_angle(screen, eye_, point);
    return angle.value < 0 && angle.is_sure();
  }

  bool is_hidden(const Point& point) const {
    return std::ranges::any_of(screens_, [&](const Point& screen) { return hides(screen, point); });
  }

  bool is_hidden(const Box<Point>& box) const {
    return std::ranges::any_of(screens_, [&](const Point& screen) {
      Point foremost;
      for (std::size_t k = 0; k < eye_.size(); ++k) {
        foremost[k] = screen[k] > eye_[k] ? box.low[k] : box.high[k];
      }
      return hides(screen, foremost);
    });
  }

  void add_screen(const Point& point) {
    std::erase_if(screens_, [&](const Point& screen) { return hides(point, screen); });
    if (screens_.size() < most_screens) screens_.push_back(point);
  }

  const KdTree<Space>& tree_;
  Point eye_{};
  std::vector<Point> screens_;
  std::vector<Site> seen_;
};

template <class Space>
EdgeList empty_region_edges(const PointSet& points, Base base, const Execution& execution) {
  ProgressMeter meter(execution, "neighbours");
  return connect_sites(Space{}, points, execution, [&](const KdTree<Space>& tree) {
    PerThread<EdgeList> found;
    std::atomic<std::size_t> begun = 0;
    std::atomic<std::size_t> count = 0;
    parallel_ranges(tree.size(), 256, [&](std::size_t begin, std::size_t end) {
      meter.report(static_cast<double>(begun.fetch_add(end - begin)) / tree.size());
      Lookout lookout(tree);
      EdgeList& edges = found.local();
      const std::size_t before = edges.size();
      for (auto u = static_cast<Site>(begin); u < end; ++u) {
        for (const Site v : lookout.look_from(u)) {
          if (has_empty_region(tree, base, u, v)) edges.push_back(tree.edge(tree.pair(u, v)));
        }
      }
      require_result_fits(count += edges.size() - before, "use the knn base");
    });
    EdgeList all = large_vector<Edge>(count + tree.copies().size());
    for (const EdgeList* edges : found.all()) all.insert(all.end(), edges->begin(), edges->end());
    return all;
  });
}

EdgeList empty_region_graph(const PointSet& points, Base base, const Execution& execution) {
  require_base_fits(points, base, 0);
  if (points.metric() == Metric::sphere) return empty_region_edges<Globe>(points, base, execution);
  if (points.dimension() == 3) return empty_region_edges<Euclidean<3>>(points, base, execution);
  return empty_region_edges<Euclidean<2>>(points, base, execution);
}

}  // namespace
}  // namespace detail

EdgeList gabriel_graph(const PointSet& points, const Execution& execution) {
  return detail::empty_region_graph(points, Base::gabriel, execution);
}

EdgeList relative_neighbourhood_graph(const PointSet& points, const Execution& execution) {
  return detail::empty_region_graph(points, Base::rng, execution);
}

}  // namespace geospanner
