// Shortest paths for searches that visit many sites.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "buffer.hpp"
#include "geospanner/edge.hpp"
#include "proof/search/distances.hpp"
#include "proof/search/network.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// Whether a step from a site is in the network at a place in the order of edges.
template <class Space>
[[gnu::always_inline]] inline bool comes_before(const Edge& now, const KdTree<Space>& tree,
                                                const Network& network, Site site,
                                                const Network::Step& step) {
  return tree.precedes(Pair{site, step.to, step.length}, now) || network.is_kept(site, step);
}

/// Dijkstra's search spends its time in the heap and on mispredicted branches. A wave has neither:
/// each step advances about the nearest quarter of the front at once, and a site that was taken too
/// early is simply taken again. It ends with the same distances. One for each thread.
template <class Space>
class Wave {
 public:
  Wave(const KdTree<Space>& tree, const Network& network) : tree_(tree), network_(network) {}

  /// Follows the edges before `now` from the source, and from each site whose distance plus
  /// ahead(site) is within the limit, until done() holds. Returns the number of sites taken.
  template <class Ahead, class Done>
  std::size_t spread(Distances& distances, Site source, double limit, const Edge& now,
                     const Ahead& ahead, const Done& done) {
    distances.restart(source);
    front_.assign(1, entry(ahead(source), source));
    std::size_t taken = 0;
    std::size_t fresh = 0;
    while (!front_.empty() && !done()) {
      // The more sites have been taken twice, the smaller a fraction goes next.
      const std::size_t waste = 2 * taken / (1 + fresh);
      const std::size_t count = take_nearest(std::max<std::size_t>(3, waste * waste));
      std::size_t lowered = 0;
      for (const Site site : std::span(nearest_).first(count)) network_.prefetch(site);
      for (const Site site : std::span(nearest_).first(count)) {
        if (!distances.is_open(site)) continue;
        distances.close(site);
        ++taken;
        lowered = follow(distances, site, now, lowered, fresh);
      }
      distances.record(std::span(lowered_).first(lowered));
      std::size_t size = front_.size();
      front_.resize(size + lowered);
      for (const Site site : std::span(lowered_).first(lowered)) {
        network_.prefetch_row(site);
        const double key = distances[site] + ahead(site);
        front_[size] = entry(key, site);
        size += key <= limit ? 1 : 0;
      }
      front_.resize(size);
    }
    return taken;
  }

 private:
  /// The upper half of a key, which is enough to order by, and a site.
  using Entry = std::uint64_t;

  static Entry entry(double key, Site site) { return std::bit_cast<Entry>(key) >> 32 << 32 | site; }

  /// Moves the entries that are no further than the nearest of some samples from front_ to
  /// nearest_.
  std::size_t take_nearest(std::size_t samples) {
    Entry bar = ~Entry{0};
    for (std::size_t i = 0; i < front_.size(); i += 1 + front_.size() / (samples + 1)) {
      bar = std::min(bar, front_[front_.size() - 1 - i]);
    }
    if (nearest_.size() < front_.size()) nearest_.resize(2 * front_.size());
    std::size_t near = 0;
    std::size_t far = 0;
    bar |= ~Site{0};
    for (const Entry waiting : front_) {
      const std::size_t is_near = waiting <= bar ? 1 : 0;
      nearest_[near] = static_cast<Site>(waiting);
      front_[far] = waiting;
      near += is_near;
      far += 1 - is_near;
    }
    front_.resize(far);
    return near;
  }

  std::size_t follow(Distances& distances, Site site, const Edge& now, std::size_t lowered,
                     std::size_t& fresh) {
    const auto steps = network_[site];
    if (lowered_.size() < lowered + steps.size()) lowered_.resize(2 * (lowered + steps.size()));
    const double here = distances[site];
    Site* const out = lowered_.data();
    const double longest = now.length;
    for (const Network::Step& step : steps) {
      const Site to = step.to;
      if (step.length >= longest && !comes_before(now, tree_, network_, site, step)) continue;
      fresh += distances[to] == infinity ? 1 : 0;
      const bool is_lowered = distances.lower(to, here + step.length);
      out[lowered] = to;
      lowered += is_lowered ? 1 : 0;
    }
    return lowered;
  }

  const KdTree<Space>& tree_;
  const Network& network_;
  /// A site enters it each time that its distance is lowered.
  Buffer<Entry> front_;
  std::vector<Site> nearest_;
  std::vector<Site> lowered_;
};

}  // namespace geospanner::detail
