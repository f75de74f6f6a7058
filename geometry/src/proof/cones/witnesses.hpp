// Witnesses, and the cones that they certify.
//
// A path of length d from u to w makes w a witness of u. It certifies each v for which
// d + t |wv| <= t |uv|, since (w, v) is a shorter pair and so has its own path by then. Among the v
// that are at least R from u, these fill a cone around w.
#pragma once

#include <array>
#include <cstddef>

#include "proof/cones/sectors.hpp"

namespace geospanner::detail {

/// What a witness has to achieve.
struct Demand {
  /// With its rounding margin taken off.
  double stretch = 1;
  /// R, the length of the shortest pair that is still to come.
  double from = 0;
  /// The least by which a witness must shorten a pair for "shorter" to survive rounding. It is at
  /// least 1e-15 R.
  double least_gain = 0;
};

/// A batch of witnesses of one site.
template <std::size_t D>
struct Witnesses {
  using Numbers = std::array<double, Cones<D>::count>;

  alignas(64) std::array<Numbers, D> heading{};
  /// |uw|, where it is more than the length of the heading, as on the globe.
  Numbers distance{};
  Numbers path{};
  /// How many of the places are in use.
  std::size_t count = 0;
};

Cones<2> cones_of(const Witnesses<2>& witnesses, const Demand& demand);
Cones<3> cones_of(const Witnesses<3>& witnesses, const Demand& demand);

}  // namespace geospanner::detail
