// The correctly rounded functions against MPFR alone, and the lengths that rest on them.
#include "space/rounded.hpp"

#include <gtest/gtest.h>
#include <mpfr.h>

#include <cmath>
#include <numbers>
#include <random>
#include <vector>

#include "geospanner/point_set.hpp"

namespace geospanner::test {
namespace {

namespace rounded = detail::rounded;

template <class Function>
double nearest(Function function, double a, double b = 0) {
  mpfr_t x, y;
  mpfr_inits2(53, x, y, nullptr);
  mpfr_set_d(x, a, MPFR_RNDN);
  mpfr_set_d(y, b, MPFR_RNDN);
  if constexpr (std::is_invocable_v<Function, mpfr_ptr, mpfr_ptr, mpfr_rnd_t>) {
    function(x, x, MPFR_RNDN);
  } else {
    function(x, x, y, MPFR_RNDN);
  }
  const double value = mpfr_get_d(x, MPFR_RNDN);
  mpfr_clears(x, y, nullptr);
  return value;
}

/// Up to `largest`: evenly spread, tiny, and beside the entries of the tables, the borders between
/// them and the zeros of the sine and cosine.
std::vector<double> arguments_up_to(double largest) {
  std::mt19937_64 random(7);
  const auto fraction = [&] { return static_cast<double>(random() >> 11) * 0x1p-53; };
  const auto tiny = [&] { return std::ldexp(fraction(), -static_cast<int>(random() % 60)); };
  std::vector<double> all{1e-59, 1e-61, 1e-200, largest};
  for (int i = 0; i < 10'000; ++i) {
    const double x = largest * fraction();
    const double nudge = random() % 2 == 0 ? tiny() / 128 : -tiny() / 128;
    const double quarter = std::numbers::pi / 2;
    all.insert(all.end(), {x, tiny(), std::abs(std::round(128 * x) / 128 + nudge),
                           std::abs(std::round(x / quarter) * quarter + nudge)});
  }
  return all;
}

TEST(Rounded, CosinesAndSinesAreTheNearestDoubles) {
  for (const double size : arguments_up_to(6.4)) {
    const auto [cos, sin] = rounded::cos_sin(size);
    ASSERT_EQ(cos, nearest(mpfr_cos, size)) << std::hexfloat << size;
    ASSERT_EQ(sin, nearest(mpfr_sin, size)) << std::hexfloat << size;
    ASSERT_EQ(rounded::cos_sin(-size).cos, cos);
    ASSERT_EQ(rounded::cos_sin(-size).sin, -sin);
  }
}

TEST(Rounded, ArctangentsAreTheNearestDoubles) {
  std::mt19937_64 random(8);
  for (const double slope : arguments_up_to(1)) {
    const double run = static_cast<double>(random()) * (random() % 2 == 0 ? 1e-12 : -1e-21);
    const double rise = slope * run * (random() % 2 == 0 ? 1 : -1);
    ASSERT_EQ(rounded::atan2(rise, run), nearest(mpfr_atan2, rise, run)) << std::hexfloat << slope;
    ASSERT_EQ(rounded::atan2(run, rise), nearest(mpfr_atan2, run, rise)) << std::hexfloat << slope;
  }
  for (const double y : {0.0, 1.0, -1.0, 1e300}) {
    for (const double x : {0.0, 1.0, -1.0, 1e-300}) {
      EXPECT_EQ(rounded::atan2(y, x), nearest(mpfr_atan2, y, x)) << y << ", " << x;
    }
  }
}

TEST(Rounded, LogarithmsAreTheNearestDoubles) {
  for (const double x : arguments_up_to(3)) {
    ASSERT_EQ(rounded::log(x), nearest(mpfr_log, x)) << std::hexfloat << x;
    ASSERT_EQ(rounded::log(1 + x), nearest(mpfr_log, 1 + x)) << std::hexfloat << x;
  }
}

// The definition in docs/algorithms.md, for places that need no reduction to a quadrant.
TEST(Rounded, LengthsOnTheGlobeFollowTheirDefinitionToTheLastBit) {
  const auto in_space = [](std::span<const double> place) {
    const double longitude = place[0] * (std::numbers::pi / 180);
    const double latitude = place[1] * (std::numbers::pi / 180);
    const double ring = earth_radius * nearest(mpfr_cos, latitude);
    return std::vector{ring * nearest(mpfr_cos, longitude), ring * nearest(mpfr_sin, longitude),
                       earth_radius * nearest(mpfr_sin, latitude)};
  };
  std::mt19937_64 random(9);
  std::vector<double> degrees(6000);
  for (double& angle : degrees) angle = static_cast<double>(random() % 8'999'999) / 1e5 - 44.99999;
  const PointSet places(2, degrees, Metric::sphere);
  for (Vertex v = 1; v < places.size(); ++v) {
    const std::vector<double> a = in_space(places[v - 1]);
    const std::vector<double> b = in_space(places[v]);
    double chord = 0;
    double across = 0;
    for (std::size_t k = 0; k < 3; ++k) {
      chord += (a[k] - b[k]) * (a[k] - b[k]);
      across += (a[k] + b[k]) * (a[k] + b[k]);
    }
    ASSERT_EQ(places.distance(v - 1, v),
              2 * earth_radius * nearest(mpfr_atan2, std::sqrt(chord), std::sqrt(across)));
  }
}

}  // namespace
}  // namespace geospanner::test
