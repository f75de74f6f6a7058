// Each site's few nearest sites. Nearly all edges of a spanning tree are found among them.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "buffer.hpp"
#include "dijkstra.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "space/kd_tree.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// A site and how far it is, in one double whose low bits are the site. Such numbers are kept in
/// order by min and max alone, which take no branch and work on whole vectors.
struct Nearby {
  double key;

  static Nearby of(double distance, Site site) {
    return {std::bit_cast<double>((std::bit_cast<std::uint64_t>(distance) & high_bits) | site)};
  }
  Site site() const { return static_cast<Site>(std::bit_cast<std::uint64_t>(key)); }
  /// Rounded down, by up to a millionth.
  double distance() const { return of(key, 0).key; }

  static constexpr std::uint64_t high_bits = ~std::uint64_t{0} << 32;
};

/// By ascending norm, the site itself included. No other site has a lower norm than the last. With
/// too few sites in all, the rest is site 0 at infinity.
using Shortlist = std::array<Nearby, 8>;

/// Whether a space's norm is the root of a sum of squares, which sorts as well without the root.
template <class Space>
inline constexpr bool sorts_by_squares = std::is_same_v<Space, Globe>;
template <std::size_t D>
inline constexpr bool sorts_by_squares<Euclidean<D>> = true;

/// Consecutive sites lie close together, so they go through the tree as one, in a lane each. The
/// loops over lanes are kept from being unrolled, for the compiler to make vector code of them.
template <class Space>
class Packet {
 public:
  static constexpr Site lanes = 4;

  explicit Packet(const KdTree<Space>& tree) : tree_(tree), along_(tree.point(0).size()) {}

  /// Makes the lists of the sites from `first` on.
  void fill(Site first, Buffer<Shortlist>& lists) {
    const Site count = std::min(lanes, tree_.size() - first);
    for (Site lane = 0; lane < lanes; ++lane) {
      const Point& point = tree_.point(first + std::min(lane, count - 1));
      for (std::size_t k = 0; k < point.size(); ++k) along_[k][lane] = point[k];
    }
    for (Lanes& keys : places_) keys.fill(infinity);
    search(first + count / 2);
    for (Site lane = 0; lane < count; ++lane) {
      for (std::size_t i = 0; i < places_.size(); ++i) {
        Nearby found{places_[i][lane]};
        if (sorts_by_squares<Space>) found = Nearby::of(std::sqrt(found.distance()), found.site());
        lists[first + lane][i] = found;
      }
    }
  }

 private:
  using Point = typename Space::Point;
  using Lanes = std::array<double, lanes>;

  // Unlike those of std::min and std::max, these results are values, and one instruction each.
  static double lesser(double a, double b) { return a < b ? a : b; }
  static double greater(double a, double b) { return a > b ? a : b; }

  /// The norm, or its square.
  template <class Component>
  [[gnu::always_inline]] double measure(const Component& component) const {
    if constexpr (sorts_by_squares<Space>) {
      double sum = component(0) * component(0);
      for (std::size_t k = 1; k < std::tuple_size_v<Point>; ++k) sum += component(k) * component(k);
      return sum;
    } else {
      return tree_.space().norm(component);
    }
  }

  /// Starts at the leaf of `home`, and works outwards in the order of the sites.
  void search(Site home) {
    waiting_.assign(1, tree_.root);
    while (!waiting_.empty()) {
      NodeId id = waiting_.back();
      waiting_.pop_back();
      while (tree_.node(id).holds(home) || reaches(tree_.node(id).box)) {
        const auto& node = tree_.node(id);
        if (node.is_leaf()) {
          for (Site site = node.begin; site < node.end; ++site) offer(site);
          break;
        }
        const bool left_first = home < tree_.node(tree_.left(id)).end;
        waiting_.push_back(left_first ? tree_.right(id) : tree_.left(id));
        id = left_first ? tree_.left(id) : tree_.right(id);
      }
    }
  }

  /// Whether the box is nearer to some lane than the last of its list.
  bool reaches(const Box<Point>& box) const {
    std::int64_t signs = 0;
#pragma GCC unroll 1
    for (Site lane = 0; lane < lanes; ++lane) {
      const double gap = measure([&](std::size_t k) {
        return along_[k][lane] - lesser(greater(along_[k][lane], box.low[k]), box.high[k]);
      });
      signs |= std::bit_cast<std::int64_t>(gap - places_.back()[lane]);
    }
    return signs < 0;
  }

  /// Inserts a site in every list: each place takes it, held between its old neighbours.
  void offer(Site site) {
    const Point& point = tree_.point(site);
    Lanes keys;
#pragma GCC unroll 1
    for (Site lane = 0; lane < lanes; ++lane) {
      const auto component = [&](std::size_t k) { return along_[k][lane] - point[k]; };
      keys[lane] = Nearby::of(measure(component), site).key;
    }
#pragma GCC unroll 1
    for (Site lane = 0; lane < lanes; ++lane) {
      for (std::size_t i = places_.size() - 1; i > 0; --i) {
        places_[i][lane] = greater(places_[i - 1][lane], lesser(places_[i][lane], keys[lane]));
      }
      places_[0][lane] = lesser(places_[0][lane], keys[lane]);
    }
  }

  const KdTree<Space>& tree_;
  /// The coordinates, axis by axis.
  std::vector<Lanes> along_;
  /// The keys of the lists, place by place.
  alignas(64) std::array<Lanes, std::tuple_size_v<Shortlist>> places_{};
  std::vector<NodeId> waiting_;
};

/// Reports progress up to `fraction`.
template <class Space>
Buffer<Shortlist> find_shortlists(const KdTree<Space>& tree, ProgressMeter& meter,
                                  double fraction) {
  constexpr Site lanes = Packet<Space>::lanes;
  const std::size_t packets = (tree.size() + lanes - 1) / lanes;
  Buffer<Shortlist> lists(tree.size());
  std::atomic<std::size_t> begun = 0;
  parallel_ranges(packets, 64, [&](std::size_t begin, std::size_t end) {
    meter.report(fraction * begun.fetch_add(end - begin, std::memory_order_relaxed) / packets);
    Packet packet(tree);
    for (std::size_t i = begin; i < end; ++i) packet.fill(static_cast<Site>(i * lanes), lists);
  });
  return lists;
}

}  // namespace geospanner::detail
