// The spatial index: a kd-tree whose order of the points is the order of all per-point arrays.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "buffer.hpp"
#include "geospanner/edge.hpp"
#include "geospanner/point_set.hpp"
#include "parallel.hpp"
#include "space/box.hpp"
#include "space/site.hpp"

namespace geospanner::detail {

/// Moves the items that satisfy `keep` to the front and returns their number. It has no branch to
/// mispredict, which makes it several times as fast as std::partition on coin-flip predicates.
template <class Item, class Keep>
std::size_t keep_first(std::span<Item> items, const Keep& keep) {
  std::size_t kept = 0;
  for (Item& item : items) {
    const bool keeps = keep(item);
    std::swap(item, items[kept]);
    kept += keeps ? 1 : 0;
  }
  return kept;
}

/// Whether coincident points share one site.
enum class Copies { merge, keep };

/// Each node's box is tight, and is cut across the middle of its longest side, so that boxes stay
/// fat on clustered data.
template <class Space>
class KdTree {
 public:
  using Point = typename Space::Point;

  struct Node {
    Box<Point> box;
    double diameter = 0;
    Site begin = 0;
    Site end = 0;
    /// Nodes are stored in preorder: the left child is the next node, and the right child is this
    /// many further on. Zero in a leaf.
    NodeId right_step = 0;

    bool is_leaf() const { return right_step == 0; }
    Site size() const { return end - begin; }
    bool holds(Site site) const { return site - begin < end - begin; }
  };

  static constexpr NodeId root = 0;
  static constexpr Site leaf_size = 16;

  /// There must be at least one point.
  KdTree(const Space& space, const PointSet& points, Copies copies = Copies::merge)
      : space_(space), input_size_(points.size()) {
    std::vector<Item> items = reserved<Item>(points.size());
    items.resize(points.size());
    parallel_each(items.size(), 1 << 14, [&](std::size_t i) {
      items[i] = {space.embed(points[i]), static_cast<Vertex>(i)};
    });
    build(items, 0, 0, nodes_);
    if (copies == Copies::merge && take_out_copies(items)) {
      nodes_.clear();
      build(items, 0, 0, nodes_);
    }
    nodes_.shrink_to_fit();
    points_ = reserved<Point>(items.size());
    vertices_ = reserved<Vertex>(items.size());
    points_.resize(items.size());
    vertices_.resize(items.size());
    parallel_each(items.size(), 1 << 14, [&](std::size_t i) {
      points_[i] = std::move(items[i].point);
      vertices_[i] = items[i].vertex;
    });
  }

  const Space& space() const { return space_; }
  Site size() const { return static_cast<Site>(points_.size()); }
  const Point& point(Site site) const { return points_[site]; }
  std::span<const Point> points() const { return points_; }
  /// The lowest vertex at a site.
  Vertex vertex(Site site) const { return vertices_[site]; }
  /// A zero-length edge from each other vertex to the lowest one at its site.
  const EdgeList& copies() const { return copies_; }

  std::size_t node_count() const { return nodes_.size(); }
  const Node& node(NodeId id) const { return nodes_[id]; }
  static NodeId left(NodeId id) { return id + 1; }
  NodeId right(NodeId id) const { return id + nodes_[id].right_step; }

  Pair pair(Site a, Site b) const { return {a, b, space_.length(points_[a], points_[b])}; }
  Edge edge(const Pair& pair) const {
    return make_edge(vertices_[pair.a], vertices_[pair.b], pair.length);
  }
  /// The order of edges, without looking up vertices unless lengths tie.
  bool precedes(const Pair& pair, const Edge& other) const {
    return pair.length != other.length ? pair.length < other.length : edge(pair) < other;
  }
  bool precedes(const Pair& pair, const Pair& other) const {
    return pair.length != other.length ? pair.length < other.length : edge(pair) < edge(other);
  }

  /// The site of every vertex, copies included.
  std::vector<Site> sites_by_vertex() const {
    std::vector<Site> sites(input_size_);
    for (Site site = 0; site < size(); ++site) sites[vertices_[site]] = site;
    for (const Edge& copy : copies_) sites[copy.v] = sites[copy.u];
    return sites;
  }

  /// The highest nodes that are leaves or satisfy `stop`, in order. Together they hold every site.
  template <class Stop>
  std::vector<NodeId> cut(const Stop& stop) const {
    std::vector<NodeId> found;
    descend([&](NodeId id) {
      if (!nodes_[id].is_leaf() && !stop(nodes_[id])) return true;
      found.push_back(id);
      return false;
    });
    return found;
  }

  std::vector<NodeId> leaves() const {
    return cut([](const Node&) { return false; });
  }

  /// Visits nodes in preorder, and the children of those for which `visit` returns true.
  template <class Visit>
  void descend(const Visit& visit, NodeId id = root) const {
    if (!visit(id) || nodes_[id].is_leaf()) return;
    descend(visit, left(id));
    descend(visit, right(id));
  }

  /// The same, but the child that is nearer to `point` comes first, and `visit` is also given a
  /// lower bound on the length from the point to the node.
  template <class Visit>
  void descend_towards(const Point& point, const Visit& visit, NodeId id = root,
                       double bound = 0) const {
    if (!visit(id, bound) || nodes_[id].is_leaf()) return;
    std::pair near{least_length(space_, point, nodes_[left(id)].box), left(id)};
    std::pair far{least_length(space_, point, nodes_[right(id)].box), right(id)};
    if (far.first < near.first) std::swap(near, far);
    descend_towards(point, visit, near.second, near.first);
    descend_towards(point, visit, far.second, far.first);
  }

 private:
  struct Item {
    Point point;
    Vertex vertex;
  };

  /// Below this depth, cuts go through the median, which bounds the depth on exponential spacing.
  static constexpr int deepest_middle_cut = 96;

  void build(std::span<Item> items, Site begin, int depth, std::vector<Node>& nodes) const {
    Box<Point> box(items.front().point);
    for (const Item& item : items) box.include(item.point);
    const std::size_t id = nodes.size();
    nodes.push_back(
        {box, greatest_length(space_, box, box), begin, static_cast<Site>(begin + items.size())});
    if (items.size() <= leaf_size || box.low == box.high) return;

    const std::size_t axis = box.longest_axis();
    double cut = box.cut(axis);
    if (depth > deepest_middle_cut) {
      const auto coordinate = [&](const Item& item) { return item.point[axis]; };
      std::ranges::nth_element(items, items.begin() + items.size() / 2, {}, coordinate);
      const double median = coordinate(items[items.size() / 2]);
      if (median > box.low[axis]) cut = median;
    }
    const auto middle = static_cast<Site>(
        keep_first(items, [&](const Item& item) { return item.point[axis] < cut; }));

    if (items.size() < (1 << 15)) {
      build(items.first(middle), begin, depth + 1, nodes);
      nodes[id].right_step = static_cast<NodeId>(nodes.size() - id);
      build(items.subspan(middle), begin + middle, depth + 1, nodes);
      return;
    }
    std::vector<Node> right;
    parallel_both([&] { build(items.first(middle), begin, depth + 1, nodes); },
                  [&] { build(items.subspan(middle), begin + middle, depth + 1, right); });
    nodes[id].right_step = static_cast<NodeId>(nodes.size() - id);
    nodes.insert(nodes.end(), right.begin(), right.end());
  }

  /// No cut parts coincident points, so they share a leaf. True if there were any.
  bool take_out_copies(std::vector<Item>& items) {
    const std::vector<NodeId> ids = leaves();
    parallel_each(ids.size(), 1024, [&](std::size_t i) {
      const Node& leaf = nodes_[ids[i]];
      std::sort(items.begin() + leaf.begin, items.begin() + leaf.end,
                [](const Item& a, const Item& b) {
                  return a.point != b.point ? a.point < b.point : a.vertex < b.vertex;
                });
    });
    std::size_t last = 0;
    for (std::size_t i = 1; i < items.size(); ++i) {
      if (items[i].point == items[last].point) {
        copies_.push_back({items[last].vertex, items[i].vertex, 0});
      } else if (++last != i) {
        items[last] = std::move(items[i]);
      }
    }
    items.resize(last + 1);
    return !copies_.empty();
  }

  Space space_;
  std::size_t input_size_;
  std::vector<Node> nodes_;
  std::vector<Point> points_;
  std::vector<Vertex> vertices_;
  EdgeList copies_;
};

}  // namespace geospanner::detail
