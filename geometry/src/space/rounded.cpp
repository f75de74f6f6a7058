// Ziv's method. Each function starts from the nearest entry of a table, and goes the rest of the
// way by a short series, with a bound on its error. Where that leaves the rounding in doubt, about
// once in a thousand calls, MPFR decides. MPFR also fills the tables.
#include "space/rounded.hpp"

#include <mpfr.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

#include "space/double_double.hpp"

namespace geospanner::detail::rounded {
namespace {

class BigFloat {
 public:
  explicit BigFloat(double value, mpfr_prec_t bits = 53) {
    mpfr_init2(number_, bits);
    mpfr_set_d(number_, value, MPFR_RNDN);
  }
  ~BigFloat() { mpfr_clear(number_); }
  BigFloat(const BigFloat&) = delete;
  BigFloat& operator=(const BigFloat&) = delete;

  mpfr_ptr get() { return number_; }
  double nearest() const { return mpfr_get_d(number_, MPFR_RNDN); }

 private:
  mpfr_t number_;
};

template <class Function, class... Doubles>
double by_mpfr(Function function, Doubles... arguments) {
  BigFloat value(0);
  function(value.get(), BigFloat(arguments).get()..., MPFR_RNDN);
  // A thread that ends would leak the constants that MPFR has worked out for it.
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  return value.nearest();
}

/// Tables have an entry at every multiple of this, so the series take at most half of it.
constexpr double table_step = 1.0 / 64;

/// A function's values at the multiples of the step, from the `first` on.
template <std::size_t size, class Function>
std::array<DoubleDouble, size> table_of(Function function, std::size_t first = 0) {
  std::array<DoubleDouble, size> table;
  for (std::size_t i = 0; i < size; ++i) {
    BigFloat value(static_cast<double>(first + i) * table_step, 120);
    function(value.get(), value.get(), MPFR_RNDN);
    table[i].high = value.nearest();
    mpfr_sub_d(value.get(), value.get(), table[i].high, MPFR_RNDN);
    table[i].low = value.nearest();
  }
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  return table;
}

struct TableEntry {
  explicit TableEntry(double near)
      : index((static_cast<std::size_t>(2 * near / table_step) + 1) / 2),
        argument(static_cast<double>(index) * table_step) {}

  std::size_t index;
  double argument;
};

/// The double nearest to head + tail, if that is beyond doubt. The tail is a series in plain
/// doubles, whose terms come to `size` without their signs, and is good to a few units in the last
/// place of that. The head is made of numbers up to `scale`.
std::optional<double> if_sure(const DoubleDouble& head, double scale, double tail, double size) {
  const double error = 0x1p-49 * std::abs(size) + 0x1p-72 * std::abs(scale);
  const double above = head.high + (head.low + tail + error);
  if (above != head.high + (head.low + tail - error)) return {};
  return above;
}

/// No exact product of such numbers, or of their quotients, underflows or overflows.
bool is_moderate(double x) {
  return std::abs(x) > 1e-60 && std::abs(x) < 1e60;
}

/// Of a sine or a cosine, a small step from where its value and its slope are known.
std::optional<double> stepped(const DoubleDouble& value, const DoubleDouble& slope, double step) {
  const double s = step * step;
  const double even = value.high * s * (-1.0 / 2 + s * (1.0 / 24 - s * (1.0 / 720)));
  const double odd = slope.high * step * s * (-1.0 / 6 + s * (1.0 / 120 - s * (1.0 / 5040)));
  return if_sure(value + slope * step, std::abs(value.high) + std::abs(step), even + odd,
                 std::abs(even) + std::abs(odd));
}

/// The globe needs no more than a quarter turn, so the rest is filled in only when it is asked for.
std::array<DoubleDouble, 2> tabled_cos_sin(std::size_t index) {
  constexpr std::size_t quarter = 102;
  if (index < quarter) {
    static const auto cosines = table_of<quarter>(mpfr_cos);
    static const auto sines = table_of<quarter>(mpfr_sin);
    return {cosines[index], sines[index]};
  }
  static const auto cosines = table_of<3 * quarter>(mpfr_cos, quarter);
  static const auto sines = table_of<3 * quarter>(mpfr_sin, quarter);
  return {cosines[index - quarter], sines[index - quarter]};
}

std::optional<double> quick_atan2(double y, double x) {
  static const auto table = table_of<65>(mpfr_atan);
  const bool is_steep = y > std::abs(x);
  const double rise = is_steep ? std::abs(x) : y;
  const double run = is_steep ? y : std::abs(x);
  const TableEntry entry(rise / run);
  const double c = entry.argument;
  // The tangent of what is left of the angle.
  const DoubleDouble z = entry.index == 0 ? DoubleDouble{rise} / DoubleDouble{run}
                                          : (DoubleDouble{rise} + exact_product(-c, run)) /
                                                (DoubleDouble{run} + exact_product(c, rise));
  const double s = z.high * z.high;
  double tail = z.high * s * (-1.0 / 3 + s * (1.0 / 5 + s * (-1.0 / 7 + s * (1.0 / 9))));
  DoubleDouble head = entry.index == 0 ? z : table[entry.index] + z;
  const auto take_from = [&](double eighths) {
    head = table.back() * eighths + -head;
    tail = -tail;
  };
  if (is_steep) take_from(2);
  if (x < 0) take_from(4);
  return if_sure(head, head.high, tail, tail);
}

std::optional<double> quick_log(double x) {
  static const auto table = table_of<65>(mpfr_log1p);
  int exponent = 0;
  const double excess = 2 * std::frexp(x, &exponent) - 1;
  const TableEntry entry(excess);
  const DoubleDouble z = DoubleDouble{excess - entry.argument} / DoubleDouble{1 + entry.argument};
  double series = 0;
  for (int power = 10; power >= 2; --power) series = 1.0 / power - z.high * series;
  const double tail = -z.high * z.high * series;
  const DoubleDouble doublings = table.back() * (exponent - 1);
  return if_sure(doublings + table[entry.index] + z, std::abs(doublings.high) + excess, tail, tail);
}

}  // namespace

CosSin cos_sin(double angle) {
  if (angle == 0) return {1, angle};
  std::optional<double> cos;
  std::optional<double> sin;
  if (is_moderate(angle) && std::abs(angle) <= 6.3) {
    const TableEntry entry(std::abs(angle));
    const double step = std::abs(angle) - entry.argument;
    const auto [cosine, sine] = tabled_cos_sin(entry.index);
    cos = stepped(cosine, -sine, step);
    sin = stepped(sine, cosine, step);
    if (sin && angle < 0) sin = -*sin;
  }
  return {cos ? *cos : by_mpfr(mpfr_cos, angle), sin ? *sin : by_mpfr(mpfr_sin, angle)};
}

double atan2(double y, double x) {
  if (y == 0 && x > 0) return y;
  if (is_moderate(y) && is_moderate(x)) {
    if (const auto angle = quick_atan2(std::abs(y), x)) return std::copysign(*angle, y);
  }
  return by_mpfr(mpfr_atan2, y, x);
}

double log(double x) {
  const std::optional<double> quick = x > 0 && is_moderate(x) ? quick_log(x) : std::nullopt;
  return quick ? *quick : by_mpfr(mpfr_log, x);
}

double pow(double base, double exponent) {
  return by_mpfr(mpfr_pow, base, exponent);
}

}  // namespace geospanner::detail::rounded
