#include "proof/cones/witnesses.hpp"

#include "proof/vector_code.hpp"

namespace geospanner::detail {
namespace {

constexpr int batch = Cones<2>::count;

/// Witnesses in single precision, with R = 1. Nothing is certified once |uw| + gain reaches 2, so
/// longer lengths are cut off rather than overflow.
template <std::size_t D>
struct Scaled {
  alignas(64) std::array<std::array<float, batch>, D> heading;
  std::array<float, batch> distance;
  /// By how much a witness must be nearer to v than u is: d / t.
  std::array<float, batch> gain;

  [[gnu::always_inline]] Scaled(const Witnesses<D>& witnesses, Demand demand) {
    const auto narrow = [per_length = 1 / demand.from](double length) {
      return static_cast<float>(std::clamp(length * per_length, -4.0, 4.0));
    };
    const double per_stretch = 1 / demand.stretch;
    const auto count = static_cast<int>(witnesses.count);
    for (int i = 0; i < batch; ++i) {
      for (std::size_t k = 0; k < D; ++k) heading[k][i] = narrow(witnesses.heading[k][i]);
      distance[i] = narrow(witnesses.distance[i]);
      const float own = narrow(std::max(witnesses.path[i] * per_stretch, demand.least_gain));
      gain[i] = own + (i < count ? 0.0F : 4.0F);
    }
  }
};

/// With s = |uw| and the angle a between w and v, the law of cosines turns
/// |wv| <= 1 - gain into s cos a >= gain + (s^2 - gain^2) / 2, and a longer pair asks for less. On
/// the globe the spherical law asks for less on the right, with the heading's length on the left.
template <std::size_t D>
[[gnu::always_inline]] inline Cones<D> certified(const Scaled<D>& witnesses) {
  Cones<D> cones;
  for (int i = 0; i < batch; ++i) {
    std::array<float, D> heading;
    for (std::size_t k = 0; k < D; ++k) heading[k] = witnesses.heading[k][i];
    // This keeps a heading of zero from dividing by zero, and is far too small to turn one that
    // can make the least gain.
    heading[0] += std::copysign(1e-30F, heading[0]);
    float square = 1e-37F;
    for (std::size_t k = 0; k < D; ++k) square += heading[k] * heading[k];
    const float norm = std::sqrt(square);
    const float scale = 1 / norm;
    for (std::size_t k = 0; k < D; ++k) cones.axis[k][i] = heading[k] * scale;

    const float s = std::max(norm, witnesses.distance[i]);
    // A cone that is nearly a half-space would not keep its margin.
    const float gain = std::max(witnesses.gain[i], s / 64);
    const float cosine = std::min((gain + (s - gain) * (s + gain) / 2) * scale, 1.0F);
    cones.cosine[i] = gain < s ? cosine : 1;
  }
  return cones;
}

GEOSPANNER_VECTOR_CODE Cones<2> in_plane(const Witnesses<2>& witnesses, const Demand& demand) {
  return certified<2>({witnesses, demand});
}

GEOSPANNER_VECTOR_CODE Cones<3> in_space(const Witnesses<3>& witnesses, const Demand& demand) {
  return certified<3>({witnesses, demand});
}

}  // namespace

Cones<2> cones_of(const Witnesses<2>& witnesses, const Demand& demand) {
  return in_plane(witnesses, demand);
}

Cones<3> cones_of(const Witnesses<3>& witnesses, const Demand& demand) {
  return in_space(witnesses, demand);
}

}  // namespace geospanner::detail
