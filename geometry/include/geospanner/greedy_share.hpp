// The greedy spanner of points that are spread over several processes. How they talk is the
// caller's business.
#pragma once

#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

#include "geospanner/checks.hpp"
#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// An edge between points that are numbered in the whole. It is ordered as Edge is.
struct WideEdge {
  std::uint64_t u = 0;
  std::uint64_t v = 0;
  double length = 0;

  friend bool operator==(const WideEdge&, const WideEdge&) = default;
  friend bool operator<(const WideEdge& a, const WideEdge& b) {
    return std::tie(a.length, a.u, a.v) < std::tie(b.length, b.u, b.v);
  }
};

/// Each point has one owner, and each pair belongs to the owner of its lower vertex.
enum class Role : std::uint8_t {
  /// Owned, and held by no other process.
  inner,
  /// Owned, and a guest elsewhere.
  border,
  guest,
};

/// No path that serves a pair strays further from its ends than this.
constexpr double guest_reach(double stretch, double max_length) {
  return (1 + 1e-9) * (path_budget(stretch, max_length) + max_length) / 2;
}

/// What one process holds: its own points and, as guests, all others within guest_reach of them.
struct Share {
  PointSet points;
  /// Each point's number in the whole. They ascend, which keeps the order of pairs.
  std::vector<std::uint64_t> numbers;
  std::vector<Role> roles;

  WideEdge in_the_whole(const Edge& edge) const {
    return {numbers[edge.u], numbers[edge.v], edge.length};
  }
};

/// The other processes. All make the same calls in the same order, each on the thread that called
/// greedy_share.
class Peers {
 public:
  /// The least of the values that the processes give.
  virtual WideEdge earliest(const WideEdge& place) = 0;

  /// Gives each pair to every process that has its `u` as a guest, and returns those given here.
  virtual std::vector<WideEdge> exchange(const std::vector<WideEdge>& pairs) = 0;

 protected:
  ~Peers() = default;
};

/// Those edges of the whole's greedy spanner up to `max_length` that join two points of the share,
/// in order. `stretch` is finite and `max_length` below 1e200, and both are the same for all
/// processes.
EdgeList greedy_share(const Share& share, double stretch, double max_length, Peers& peers,
                      const Execution& execution = {});

/// The worst stretch that is found among the share's own pairs up to `max_length`. It leaves out
/// pairs that are no worse than a shorter one, so only the largest over all shares has a meaning:
/// that is the stretch of the whole, as long as it is within the one that the guests were chosen
/// for.
Stretch measure_stretch(const Share& share, std::span<const Edge> network, double max_length,
                        const Execution& execution = {});

}  // namespace geospanner
