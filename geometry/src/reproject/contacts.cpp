// Where a corner or an end lies on the side of another shape.
#include <algorithm>

#include "map/outlines.hpp"
#include "parallel.hpp"
#include "reproject/paths.hpp"

namespace geospanner {
namespace detail::routing {
namespace {

class Contacts {
 public:
  /// In degrees, a position on the antimeridian lies on both edges of the map.
  Contacts(const Line& positions, bool in_degrees, double rounding) : rounding_(rounding) {
    for (const auto& [x, y] : positions) {
      flats_.push_back({x, y});
      if (in_degrees && std::abs(x) == 180) flats_.push_back({-x, y});
    }
    std::ranges::sort(flats_);
    flats_.erase(std::unique(flats_.begin(), flats_.end()), flats_.end());
    std::vector<Box<Place>> boxes(flats_.size());
    std::ranges::transform(flats_, boxes.begin(), box_of);
    tree_ = BoxTree(boxes);
  }

  /// Adds those that lie on the path, where `is_wanted` agrees.
  template <class IsWanted>
  void add_to(Line& path, const IsWanted& is_wanted) const {
    Line whole;
    for (std::size_t i = 0; i < path.size(); ++i) {
      for (const Vertex node : i == 0 ? std::vector<Vertex>() : between(path[i - 1], path[i])) {
        const Position position{flats_[node][0], flats_[node][1]};
        if (is_wanted(position)) whole.push_back(position);
      }
      whole.push_back(path[i]);
    }
    if (whole.size() > path.size()) path = std::move(whole);
  }

 private:
  std::vector<Vertex> between(const Position& from, const Position& to) const {
    const auto [a, b] = std::minmax(from, to, precedes);
    const double size = std::max({std::abs(a.x), std::abs(a.y), std::abs(b.x), std::abs(b.y)});
    auto nodes = nodes_between({a.x, a.y}, {b.x, b.y}, rounding_ * size, flats_, tree_);
    if (a != from) std::ranges::reverse(nodes);
    return nodes;
  }

  double rounding_;
  std::vector<Flat> flats_;
  BoxTree tree_;
};

}  // namespace

void share_contacts(std::span<const LayerRef> layers, bool in_degrees, double rounding) {
  Line corners;
  each_ring(layers, [&](Line& ring) {
    corners.insert(corners.end(), ring.begin(), ring.end());
    if (!ring.empty() && ring.back() != ring.front()) ring.push_back(ring.front());
  });
  const Contacts of_rings(corners, in_degrees, rounding);
  each_ring(layers,
            [&](Line& ring) { of_rings.add_to(ring, [](const Position&) { return true; }); });

  Line ends;
  each_line(layers, [&](const Line& line) {
    if (!line.empty()) ends.insert(ends.end(), {line.front(), line.back()});
  });
  const Contacts of_lines(ends, in_degrees, 0);
  // As in join_lines, a line takes no end at a place where it has a position already.
  each_line(layers, [&](Line& line) {
    Line own;
    of_lines.add_to(line, [&](const Position& end) {
      if (own.empty()) std::ranges::sort(own = line, precedes);
      return !std::ranges::binary_search(own, end, precedes);
    });
  });
}

}  // namespace detail::routing

void share_contacts(std::span<const LayerRef> layers, bool in_degrees) {
  detail::with_threads({.threads = 1},
                       [&] { detail::routing::share_contacts(layers, in_degrees, 0); });
}

}  // namespace geospanner
