// A hierarchy of boxes, to find the segments, rings or corners near a place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "map/surface.hpp"

namespace geospanner::detail::routing {

class BoxTree {
 public:
  /// Item i has boxes[i]. Runs on the threads of the enclosing with_threads.
  explicit BoxTree(std::span<const Box<Place>> boxes = {});

  /// The items, with near ones close together.
  std::span<const std::uint32_t> order() const { return order_; }

  /// Calls visit(item) for at least each item whose box has gap(box) <= limit, with smaller gaps
  /// tending to come first. No box may have a larger gap than one inside it. `visit` may lower the
  /// limit.
  template <class Gap, class Visit>
  void visit_near(const Gap& gap, const double& limit, const Visit& visit) const {
    if (order_.empty()) return;
    const auto descend = [&](const auto& self, Part part, double part_gap) -> void {
      if (part_gap > limit) return;
      if (part.is_leaf()) {
        for (std::size_t i = part.begin; i < part.end; ++i) visit(order_[i]);
        return;
      }
      std::pair near(part.left(), gap(boxes_[part.left().node]));
      std::pair far(part.right(), gap(boxes_[part.right().node]));
      if (far.second < near.second) std::swap(near, far);
      self(self, near.first, near.second);
      self(self, far.first, far.second);
    };
    descend(descend, whole(), gap(boxes_[whole().node]));
  }

  /// The same for the boxes that `meets` accepts.
  template <class Meets, class Visit>
  void visit_meeting(const Meets& meets, const Visit& visit) const {
    visit_near([&](const Box<Place>& box) { return meets(box) ? 0.0 : 1.0; }, 0, visit);
  }

 private:
  static constexpr std::size_t leaf_size = 8;

  /// A node, numbered as in a heap, and its range of order_.
  struct Part {
    std::size_t node, begin, end;

    bool is_leaf() const { return end - begin <= leaf_size; }
    Part left() const { return {2 * node, begin, (begin + end) / 2}; }
    Part right() const { return {2 * node + 1, (begin + end) / 2, end}; }
  };
  struct Item;

  Part whole() const { return {1, 0, order_.size()}; }
  void build(Part part, std::span<Item> items, std::span<const Box<Place>> boxes);

  std::vector<std::uint32_t> order_;
  std::vector<Box<Place>> boxes_;
};

}  // namespace geospanner::detail::routing
