// Arithmetic with about 104 bits, on pairs of doubles (Dekker, 1971). It takes no fused
// multiply-add, and assumes that nothing overflows or underflows.
#pragma once

namespace geospanner::detail {

/// The number high + low, where low is about the rounding error of high.
struct DoubleDouble {
  double high = 0;
  double low = 0;

  DoubleDouble operator-() const { return {-high, -low}; }
};

inline DoubleDouble exact_sum(double a, double b) {
  const double sum = a + b;
  const double of_b = sum - a;
  return {sum, (a - (sum - of_b)) + (b - of_b)};
}

inline DoubleDouble exact_product(double a, double b) {
  // The halves have 26 bits each, so their products are exact.
  const auto halves = [](double x) {
    const double spread = (0x1p27 + 1) * x;
    const double high = spread - (spread - x);
    return DoubleDouble{high, x - high};
  };
  const auto [a1, a2] = halves(a);
  const auto [b1, b2] = halves(b);
  const double product = a * b;
  return {product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2};
}

/// The error is relative to the larger of the two.
inline DoubleDouble operator+(const DoubleDouble& a, const DoubleDouble& b) {
  const auto [high, low] = exact_sum(a.high, b.high);
  return exact_sum(high, low + (a.low + b.low));
}

inline DoubleDouble operator*(const DoubleDouble& a, double b) {
  const auto [high, low] = exact_product(a.high, b);
  return {high, low + a.low * b};
}

inline DoubleDouble operator/(const DoubleDouble& a, const DoubleDouble& b) {
  const double quotient = a.high / b.high;
  const DoubleDouble back = b * quotient;
  return {quotient, (a.high - back.high + (a.low - back.low)) / b.high};
}

}  // namespace geospanner::detail
