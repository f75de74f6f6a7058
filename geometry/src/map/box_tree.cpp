#include "map/box_tree.hpp"

#include <algorithm>
#include <bit>

#include "parallel.hpp"

namespace geospanner::detail::routing {

struct BoxTree::Item {
  Place centre;
  std::uint32_t number;
};

BoxTree::BoxTree(std::span<const Box<Place>> boxes) : order_(boxes.size()) {
  if (boxes.empty()) return;
  boxes_.resize(2 * std::bit_ceil((boxes.size() + leaf_size - 1) / leaf_size));
  std::vector<Item> items(boxes.size());
  for (std::uint32_t i = 0; i < boxes.size(); ++i) items[i] = {boxes[i].centre(), i};
  build(whole(), items, boxes);
}

void BoxTree::build(Part part, std::span<Item> items, std::span<const Box<Place>> boxes) {
  const std::span<Item> own = items.subspan(part.begin, part.end - part.begin);
  Box<Place>& box = boxes_[part.node];
  if (part.is_leaf()) {
    box = boxes[own[0].number];
    for (std::size_t i = part.begin; i < part.end; ++i) {
      order_[i] = items[i].number;
      box.include(boxes[order_[i]]);
    }
    return;
  }
  Box<Place> centres(own[0].centre);
  for (const Item& item : own) centres.include(item.centre);
  const std::size_t axis = centres.longest_axis();
  std::nth_element(own.data(), &items[part.left().end], own.data() + own.size(),
                   [&](const Item& a, const Item& b) { return a.centre[axis] < b.centre[axis]; });
  parallel_both_if(
      own.size() > 1 << 14, [&] { build(part.left(), items, boxes); },
      [&] { build(part.right(), items, boxes); });
  box = boxes_[part.left().node];
  box.include(boxes_[part.right().node]);
}

}  // namespace geospanner::detail::routing
