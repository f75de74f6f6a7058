// The greedy rule for short pairs, on many threads that stay within their caches.
//
// A decision depends only on earlier edges inside the pair's own ellipse. So each tile takes its
// own pairs in order, on its own. A pair whose search fails after touching another tile, or where
// an undecided earlier pair might have helped it, is left undecided, and is passed up the tree to a
// larger territory. What reaches the root is the caller's to decide.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "greedy/doubts.hpp"
#include "greedy/sort_pairs.hpp"
#include "greedy/tiles.hpp"
#include "greedy/worker.hpp"
#include "parallel.hpp"
#include "proof/search/network.hpp"

namespace geospanner::detail {

template <class Space>
class TiledGreedy {
  using Node = typename KdTree<Space>::Node;

 public:
  TiledGreedy(const KdTree<Space>& tree, Network& network, Workers<Space>& workers, double stretch,
              std::size_t tile_sites)
      : tree_(tree),
        network_(network),
        workers_(workers),
        patience_(static_cast<std::size_t>(std::clamp(4 * stretch * stretch, 16.0, 2048.0))),
        tiles_(tree, tile_sites),
        doubts_(tree) {}

  const Tiles& tiles() const { return tiles_; }

  /// Marks sites that the caller may give edges, at any point in the order, after decide returns.
  void set_doubt(Site begin, Site end) { doubts_.add_lasting(begin, end); }

  /// Takes the pairs out of the lists, adds those that surely are edges to the network, and returns
  /// the undecided ones in order. All doubt ends with that. The tiles raise `done`, if that is
  /// given, by three quarters in all.
  std::vector<Pair> decide(std::span<LinksByTile* const> lists,
                           std::atomic<double>* done = nullptr) {
    done_ = done;
    std::vector<Pair> undecided = decide_below(tree_.root, tree_.size(), lists).pairs;
    doubts_.clear();
    return undecided;
  }

  /// How many edges it has added.
  std::size_t added() const { return added_; }

 private:
  struct Territory {
    const Node& node;
    const Doubts<Space>& doubts;
    bool holds(Site site) const { return node.holds(site); }
    bool in_doubt(Site site, Site target, double length) const {
      return doubts.may_lead(site, target, length);
    }
  };

  struct Undecided {
    std::vector<Pair> pairs;
    /// The size of the largest territory in which they have been tried.
    Site tried_in = 0;
  };

  Undecided decide_below(NodeId id, Site parent_size, std::span<LinksByTile* const> lists) {
    const Node& node = tree_.node(id);
    Undecided undecided;
    if (tiles_.is_tile(node)) {
      undecided.pairs = take_pairs(tiles_.of(node.begin), lists);
    } else {
      Undecided left;
      Undecided right;
      parallel_both([&] { left = decide_below(tree_.left(id), node.size(), lists); },
                    [&] { right = decide_below(tree_.right(id), node.size(), lists); });
      // A pair with an end on each side comes back from both.
      std::ranges::set_union(left.pairs, right.pairs, std::back_inserter(undecided.pairs),
                             [&](const Pair& x, const Pair& y) { return tree_.precedes(x, y); });
      undecided.tried_in = std::max(left.tried_in, right.tried_in);
      // Another try pays once the territory has grown a good deal, and before the threads run out.
      const bool last_chance = parent_size == tree_.size() && node.size() >= 2 * undecided.tried_in;
      if (id == tree_.root || (node.size() < 6 * undecided.tried_in && !last_chance)) {
        return undecided;
      }
    }
    decide_within(node, undecided.pairs);
    if (done_ != nullptr && tiles_.is_tile(node)) *done_ += 0.75 * node.size() / tree_.size();
    undecided.tried_in = node.size();
    return undecided;
  }

  std::vector<Pair> take_pairs(std::size_t tile, std::span<LinksByTile* const> lists) const {
    std::vector<Pair> pairs;
    for (LinksByTile* list : lists) {
      const std::vector<Link> links = std::exchange(list->lists()[tile], {});
      pairs.reserve(pairs.size() + links.size());
      for (const Link& link : links) pairs.push_back(tree_.pair(link.a, link.b));
    }
    sort_pairs(tree_, pairs);
    return pairs;
  }

  /// Leaves the undecided pairs in `pairs`.
  void decide_within(const Node& node, std::vector<Pair>& pairs) {
    clear_doubt(node, pairs);
    Worker<Space>& worker = workers_.local();
    const Territory territory{node, doubts_};
    std::size_t left = 0;
    std::size_t added = 0;
    // The fraction of the latest pairs that stayed undecided. Doubt spreads, so past a half it is
    // no use to go on.
    double lately = 0;
    for (const Pair pair : pairs) {
      Answer answer = Answer::unsure;
      if (lately < 0.5 && node.holds(pair.a) && node.holds(pair.b)) {
        answer = worker.ask_within(pair, territory, patience_);
      }
      lately += ((answer == Answer::unsure ? 1 : 0) - lately) / 256;
      if (answer == Answer::no) {
        network_.add(pair);
        ++added;
      } else if (answer == Answer::unsure) {
        pairs[left++] = pair;
        if (node.holds(pair.a)) doubts_.add(pair.a, pair.b);
        if (node.holds(pair.b)) doubts_.add(pair.b, pair.a);
      }
    }
    pairs.resize(left);
    pairs.shrink_to_fit();
    added_ += added;
  }

  void clear_doubt(const Node& node, std::span<const Pair> pairs) {
    for (const Pair& pair : pairs) {
      if (node.holds(pair.a)) doubts_.forget(pair.a);
      if (node.holds(pair.b)) doubts_.forget(pair.b);
    }
  }

  const KdTree<Space>& tree_;
  Network& network_;
  Workers<Space>& workers_;
  /// Longer searches are left to the agenda, where hubs can share their cost.
  std::size_t patience_;
  Tiles tiles_;
  Doubts<Space> doubts_;
  std::atomic<std::size_t> added_ = 0;
  std::atomic<double>* done_ = nullptr;
};

}  // namespace geospanner::detail
