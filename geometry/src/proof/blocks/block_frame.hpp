// A block in single precision, and its parts as the sieve goes down into it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "proof/blocks/block.hpp"
#include "proof/blocks/columns.hpp"
#include "proof/blocks/routes.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// A part of the framed block, with a mark on each site whose pairs in that part are all proved.
struct Part {
  Block block;
  Side a;
  Side b;
  /// No pair is shorter than base - lead - lead.
  float base = 0;
  std::size_t depth = 0;
};

/// Lengths are bounded by their projection on a part's axis, which loses a second-order term where
/// the gap between the boxes loses their whole size. That bound is a sum of one term for each end,
/// and so is the length of a route. So one pass over each side finds the sites that a route serves.
/// One for each thread.
template <class Space>
class BlockFrame {
  using Point = typename Space::Point;

 public:
  explicit BlockFrame(const KdTree<Space>& tree)
      : tree_(tree),
        dimension_(tree.point(0).size()),
        margin_(2e-6F * static_cast<float>(dimension_ + 3)),
        vector_(dimension_) {}

  /// Frames a block whose pairs matter up to a length, and returns it with all leads zero.
  Part frame(const Block& block, double longest) {
    const auto& a = tree_.node(block.a);
    const auto& b = tree_.node(block.b);
    Box<Point> box = a.box;
    box.include(b.box);
    origin_ = box.centre();
    longest_ = longest;
    per_length_ = 1 / std::max(longest, greatest_length(tree_.space(), box, box));
    first_a_ = a.begin;
    first_b_ = b.begin - a.size();
    stride_ = a.size() + b.size() + 2 * column_padding;
    if (costs_.size() < stride_) {
      costs_.resize(stride_);
      coordinates_.resize(stride_ * dimension_);
    }
    const Part part = make_part(block, 0);
    const auto enter = [&](const auto& node, Site first, const Side& side) {
      const Point origin = origin_;
      const double per_length = per_length_;
      const std::size_t stride = stride_;
      float* column = &coordinates_[node.begin - first];
      for (const Point& point : tree_.points().subspan(node.begin, node.size())) {
        for (std::size_t k = 0; k < point.size(); ++k) {
          column[k * stride] = to_float((point[k] - origin[k]) * per_length);
        }
        ++column;
      }
      std::fill_n(side.leads, side.size, 0.0F);
    };
    enter(a, first_a_, part.a);
    enter(b, first_b_, part.b);
    return part;
  }

  /// Sets `part` to a block within `whole`, and marks its sites that have only pairs longer than
  /// `to`. False if no pair is left. Earlier parts of that depth are overwritten.
  bool narrow(const Part& whole, const Block& block, double to, Part& part) {
    const auto& a = tree_.node(block.a);
    const auto& b = tree_.node(block.b);
    part = make_part(block, whole.depth + 1);
    const auto bound = tree_.space().linear_bound(a.box.centre(), b.box.centre());
    part.base = scaled(bound.base) - margin_;

    for (std::size_t k = 0; k < dimension_; ++k) vector_[k] = static_cast<float>(bound.gradient[k]);
    const float* earlier = whole.a.leads + (a.begin - tree_.node(whole.block.a).begin);
    const float front_a =
        project(in_a(part), vector_.data(), scaled(bound.from(origin_)), earlier, part.a);
    if (front_a < all_proved) return false;

    for (float& component : vector_) component = -component;
    earlier = whole.b.leads + (b.begin - tree_.node(whole.block.b).begin);
    const float front_b =
        project(in_b(part), vector_.data(), scaled(bound.to(origin_)), earlier, part.b);
    if (front_b < all_proved || part.base - front_a - front_b > scaled(to)) return false;

    if (bound.base + (a.diameter + b.diameter) / 4 < to) return true;
    std::fill_n(costs_.begin(), part.a.size + part.b.size + 2 * column_padding, 0.0F);
    return drop_served(part.a, part.b, part.base - scaled(to));
  }

  /// Sets the costs of a part. The stretch has its rounding margin taken off.
  void set_route(const Part& part, const HubRoute& hub, double stretch) const {
    const float factor = static_cast<float>(hub.a.unit() / stretch * per_length_);
    set_costs(hub.a.from(tree_.node(part.block.a).begin), factor, part.a);
    set_costs(hub.b.from(tree_.node(part.block.b).begin), factor, part.b);
  }

  /// The proxy must serve a pair of the part, so that it is not far away.
  void set_route(const Part& part, const Proxy& proxy, double stretch) {
    const auto factor = static_cast<float>(longest_ / tree_.space().least_norm(longest_));
    place(tree_.point(proxy.a), vector_.data(), 1);
    set_costs(in_a(part), vector_.data(), factor, scaled(proxy.path / stretch), part.a);
    place(tree_.point(proxy.b), vector_.data(), 1);
    set_costs(in_b(part), vector_.data(), factor, 0, part.b);
  }

  /// Opens the pairs of a part between two bundles that may be in the range.
  void open_pairs(const Part& part, const Range& range, PairGrid& grid) const {
    const Space& space = tree_.space();
    const double least = space.least_norm(
        least_length(space, tree_.node(part.block.a).box, tree_.node(part.block.b).box));
    const double factor = least > 0 ? space.at_least(least) / least : 1;
    grid.open(in_a(part), part.a, in_b(part), part.b, scaled(space.least_norm(range.from.length)),
              scaled(range.to.length / factor), static_cast<float>(factor), margin_);
  }

 private:
  /// A tiny number becomes zero, far within the margin, since subnormal numbers are slow.
  static float to_float(double number) { return static_cast<float>(number + 1024 - 1024); }
  float scaled(double length) const { return to_float(length * per_length_); }

  void place(const Point& point, float* coordinates, std::size_t stride) const {
    for (std::size_t k = 0; k < point.size(); ++k) {
      coordinates[k * stride] = scaled(point[k] - origin_[k]);
    }
  }

  Coordinates at(Site place) const {
    return {coordinates_.data() + place, stride_, dimension_, tree_.space().kind};
  }
  Coordinates in_a(const Part& part) const { return at(tree_.node(part.block.a).begin - first_a_); }
  Coordinates in_b(const Part& part) const { return at(tree_.node(part.block.b).begin - first_b_); }

  Part make_part(const Block& block, std::size_t depth) {
    const std::size_t in_a = tree_.node(block.a).size();
    const std::size_t in_b = tree_.node(block.b).size();
    if (leads_.size() == depth) leads_.emplace_back();
    std::vector<float>& leads = leads_[depth];
    const std::size_t start_b = in_a + column_padding;
    if (leads.size() < start_b + in_b + column_padding) leads.resize(2 * (start_b + in_b));
    return {block,
            {leads.data(), costs_.data(), in_a},
            {leads.data() + start_b, costs_.data() + start_b, in_b},
            0,
            depth};
  }

  const KdTree<Space>& tree_;
  std::size_t dimension_;
  /// The block's size is 1, and this covers the rounding of a few sums over its dimensions.
  float margin_;
  Point origin_{};
  double longest_ = 0;
  double per_length_ = 1;
  /// A site's number, less this, is its place in the coordinates.
  Site first_a_ = 0;
  Site first_b_ = 0;
  std::size_t stride_ = 0;
  std::vector<float> coordinates_;
  std::vector<float> costs_;
  /// For each depth.
  std::vector<std::vector<float>> leads_;
  std::vector<float> vector_;
};

}  // namespace geospanner::detail
