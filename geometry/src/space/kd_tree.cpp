// Building the tree.
#include "space/kd_tree.hpp"

#include <algorithm>
#include <utility>

#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {
namespace {

/// Below this depth, cuts go through the median, which bounds the depth on exponential spacing.
constexpr int deepest_middle_cut = 96;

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

}  // namespace

template <class Space>
KdTree<Space>::KdTree(const Space& space, const PointSet& points, Copies copies)
    : space_(space), input_size_(points.size()) {
  std::vector<Item> items = large_vector<Item>(points.size());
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
  points_ = large_vector<Point>(items.size());
  vertices_ = large_vector<Vertex>(items.size());
  points_.resize(items.size());
  vertices_.resize(items.size());
  parallel_each(items.size(), 1 << 14, [&](std::size_t i) {
    points_[i] = std::move(items[i].point);
    vertices_[i] = items[i].vertex;
  });
}

template <class Space>
void KdTree<Space>::build(std::span<Item> items, Site begin, int depth,
                          std::vector<Node>& nodes) const {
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
template <class Space>
bool KdTree<Space>::take_out_copies(std::vector<Item>& items) {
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

template KdTree<Euclidean<2>>::KdTree(const Euclidean<2>&, const PointSet&, Copies);
template KdTree<Euclidean<3>>::KdTree(const Euclidean<3>&, const PointSet&, Copies);
template KdTree<Globe>::KdTree(const Globe&, const PointSet&, Copies);
template KdTree<Normed>::KdTree(const Normed&, const PointSet&, Copies);

}  // namespace geospanner::detail
