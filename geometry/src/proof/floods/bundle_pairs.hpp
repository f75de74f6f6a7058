// The pairs between the sources of a BundleWave and the sites around them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "buffer.hpp"
#include "geospanner/point_set.hpp"
#include "proof/floods/bundle_wave.hpp"

namespace geospanner::detail {

/// Holds both ends in single precision, in units that the caller chooses so that a label proves a
/// pair when it is no more than the pair's length. Under any norm and in any dimension.
class BundlePairs {
 public:
  struct Target {
    Site site;
    /// A bit for each source whose pair with this site is still in question.
    std::uint32_t sources;
    /// Its number among the sites that were added.
    std::uint32_t number;
  };

  BundlePairs(std::size_t dimension, Metric norm) : norm_(norm), sources_(dimension) {}

  /// Coordinates will be counted from the middle of the sources, of which none is further away
  /// than `radius`. Only pairs from length `from` to `to` matter.
  void start(double radius, double from, double to);

  /// Adds the sites from `begin` to `end`. coordinate(site, k) gives the k-th coordinate.
  template <class Coordinate>
  void add(Site begin, Site end, std::size_t dimension, const Coordinate& coordinate) {
    const std::size_t first = sites_.size();
    sites_.resize(first + end - begin);
    coordinates_.resize(sites_.size() * dimension);
    std::iota(sites_.begin() + static_cast<std::ptrdiff_t>(first), sites_.end(), begin);
    float* next = &coordinates_[first * dimension];
    for (Site site = begin; site < end; ++site) {
      for (std::size_t k = 0; k < dimension; ++k) *next++ = narrow(coordinate(site, k));
    }
  }

  /// Takes up to 32 of the added sites as the sources, and pairs each with all that came after it.
  void set_sources(std::size_t first, std::size_t count);

  /// Drops the pairs that are surely out of range or proved, and returns how many are left.
  std::size_t sift(const BundleWave& wave);

  std::span<const Target> targets() const { return std::span(targets_).first(count_); }

  struct alignas(64) Axis {
    std::array<float, BundleWave::lanes> of;
  };

 private:
  /// Cutting off a huge coordinate only shortens pairs, and the error is huge by then too. A tiny
  /// one becomes zero, far within the error, since subnormal numbers are slow.
  static float narrow(double coordinate) {
    return static_cast<float>(std::min(std::max(coordinate, -1e15), 1e15) + 0x1p20 - 0x1p20);
  }

  Metric norm_;
  std::vector<Axis> sources_;
  Buffer<Site> sites_;
  Buffer<Target> targets_;
  Buffer<float> coordinates_;
  std::size_t source_count_ = 0;
  std::size_t count_ = 0;
  float from_ = 0;
  float to_ = 0;
  float error_ = 0;
};

}  // namespace geospanner::detail
