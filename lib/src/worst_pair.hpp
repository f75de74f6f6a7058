// The pair with the largest stretch, and the way to find it that needs no trust.
#pragma once

#include <cstddef>

#include "callback.hpp"
#include "dijkstra.hpp"
#include "geospanner/checks.hpp"
#include "progress_meter.hpp"

namespace geospanner::detail {

/// The worst pair so far. One with no path is the worst of all; of equals, the earlier is.
class WorstPair {
 public:
  /// `path` is its distance in the network. A path of length 0 is no detour.
  void offer(const Edge& pair, double path);
  void offer(const WorstPair& other) { offer(other.pair_, other.path_); }

  /// 0 before the first offer.
  double stretch() const { return path_ == 0 ? 0 : path_ / pair_.length; }
  Stretch in(const Adjacency& network) const;

 private:
  Edge pair_;
  double path_ = 0;
};

/// Searches the whole network from each of its first `points` vertices, and has
/// offer_pairs(u, search, worst) offer the pairs of that one. Runs on the threads of the enclosing
/// with_threads.
Stretch worst_of_all_pairs(const Adjacency& network, std::size_t points, ProgressMeter& meter,
                           Callback<Vertex, const Dijkstra&, WorstPair&> offer_pairs);

}  // namespace geospanner::detail
