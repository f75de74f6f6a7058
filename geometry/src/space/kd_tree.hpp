// The spatial index: a kd-tree whose order of the points is the order of all per-point arrays.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/point_set.hpp"
#include "space/box.hpp"
#include "space/site.hpp"

namespace geospanner::detail {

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
  KdTree(const Space& space, const PointSet& points, Copies copies = Copies::merge);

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

  void build(std::span<Item> items, Site begin, int depth, std::vector<Node>& nodes) const;
  bool take_out_copies(std::vector<Item>& items);

  Space space_;
  std::size_t input_size_;
  std::vector<Node> nodes_;
  std::vector<Point> points_;
  std::vector<Vertex> vertices_;
  EdgeList copies_;
};

}  // namespace geospanner::detail
