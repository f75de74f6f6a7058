// The edges that a site may yet get from earlier pairs that are still undecided.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "buffer.hpp"
#include "space/kd_tree.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Knows where two such edges lead. A site with more may get an edge to anywhere. Threads may work
/// at once on sites that are apart.
template <class Space>
class Doubts {
 public:
  explicit Doubts(const KdTree<Space>& tree)
      : tree_(tree), counts_(tree.size()), partners_(tree.size()) {}

  void add(Site site, Site partner) {
    std::uint8_t& count = counts_[site];
    if (count < known) partners_[site][count] = partner;
    if (count <= known) ++count;
  }

  /// Takes back what `add` did.
  void forget(Site site) {
    if (counts_[site] != lasting) counts_[site] = 0;
  }

  /// Any edge, until `clear`.
  void add_lasting(Site begin, Site end) {
    std::fill(&counts_[begin], &counts_[end - 1] + 1, lasting);
  }
  void clear() { std::ranges::fill(counts_, 0); }

  /// Whether such an edge could begin a way from a site to a target within a length.
  bool may_lead(Site site, Site target, double length) const {
    const std::uint8_t count = counts_[site];
    if (count == 0 || count > known) return count > 0;
    const auto between = [&](Site a, Site b) {
      return estimate(tree_.space(), tree_.point(a), tree_.point(b));
    };
    return std::any_of(partners_[site].begin(), partners_[site].begin() + count, [&](Site partner) {
      return between(site, partner) + between(partner, target) <= length;
    });
  }

 private:
  static constexpr std::uint8_t known = 2;
  static constexpr std::uint8_t lasting = 255;

  const KdTree<Space>& tree_;
  std::vector<std::uint8_t> counts_;
  Buffer<std::array<Site, known>> partners_;
};

}  // namespace geospanner::detail
