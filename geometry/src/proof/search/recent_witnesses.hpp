// The witnesses at which the latest searches from each site ended.
#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <cstdint>
#include <vector>

#include "proof/margin.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// A new edge across a gap serves hundreds of pairs, and all those of one site by the same path.
/// Safe for several threads.
template <class Space>
class RecentWitnesses {
 public:
  explicit RecentWitnesses(const KdTree<Space>& tree) : tree_(tree), records_(tree.size()) {}

  void add(Site site, Site witness, double path) {
    // The upper half of the length, rounded up, leaves room for the witness in one word.
    const std::uint64_t word = ((std::bit_cast<std::uint64_t>(path) >> 32) + 1) << 32 | witness;
    auto& [newer, older] = records_[site];
    older.store(newer.load(std::memory_order_relaxed), std::memory_order_relaxed);
    newer.store(word, std::memory_order_relaxed);
  }

  bool prove(const Pair& pair, double stretch) const {
    const double budget = safe_stretch(stretch) * pair.length;
    const auto serves = [&](Site from, Site to) {
      for (const auto& record : records_[from]) {
        const std::uint64_t word = record.load(std::memory_order_relaxed);
        if (word == 0) break;
        const double rest = tree_.space().at_most(
            norm_between(tree_.space(), tree_.point(static_cast<Site>(word)), tree_.point(to)));
        if (std::bit_cast<double>(word) + path_budget(stretch, rest) < budget) return true;
      }
      return false;
    };
    return serves(pair.a, pair.b) || serves(pair.b, pair.a);
  }

 private:
  const KdTree<Space>& tree_;
  std::vector<std::array<std::atomic<std::uint64_t>, 2>> records_;
};

}  // namespace geospanner::detail
