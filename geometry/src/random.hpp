// Seeded random numbers that do not depend on the standard library's distributions.
#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

#include "space/rounded.hpp"

namespace geospanner::detail {

/// The standard fixes the engine's output but not that of its distributions, so these are our own.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double uniform() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

  double normal() {
    const double radius = std::sqrt(-2 * rounded::log(1 - uniform()));
    return radius * rounded::cos_sin(2 * std::numbers::pi * uniform()).cos;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace geospanner::detail
