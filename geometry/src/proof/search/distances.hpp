// The distances that one search has found.
#pragma once

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>

#include "buffer.hpp"
#include "dijkstra.hpp"
#include "space/site.hpp"

namespace geospanner::detail {

/// A site is open from when its distance is lowered until its edges are followed. The sign bit
/// says so. Clearing costs time for the sites that were reached, not for all.
class Distances {
 public:
  explicit Distances(Site sites) : values_(sites, -infinity) {}

  /// Infinite where the search has not come.
  double operator[](Site site) const { return std::abs(values_[site]); }
  /// A site for each time that it was lowered. The source is the first, and comes once.
  std::span<const Site> reached() const { return reached_; }

  void restart(Site source) {
    for (const Site site : reached()) values_[site] = -infinity;
    reached_.clear();
    set(source, 0);
  }

  void set(Site site, double distance) {
    reached_.push_back(site);
    values_[site] = distance;
  }

  /// Takes a distance if it is shorter, without a branch, and then returns true. The caller must
  /// `record` that site before the next restart.
  bool lower(Site site, double distance) {
    const auto old = std::bit_cast<std::uint64_t>(values_[site]);
    const auto bits = std::bit_cast<std::uint64_t>(distance);
    const auto shorter = static_cast<std::uint64_t>(bits < (old & (~std::uint64_t{0} >> 1)));
    values_[site] = std::bit_cast<double>(old ^ ((old ^ bits) & -shorter));
    return shorter != 0;
  }

  void record(std::span<const Site> sites) {
    reached_.insert(reached_.end(), sites.begin(), sites.end());
  }

  bool is_open(Site site) const { return !std::signbit(values_[site]); }
  void close(Site site) { values_[site] = -values_[site]; }

 private:
  Buffer<double> values_;
  std::vector<Site> reached_;
};

}  // namespace geospanner::detail
