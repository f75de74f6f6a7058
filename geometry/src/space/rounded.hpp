// Elementary functions that are correctly rounded: each returns the double that is nearest to the
// true value. Those of the C library may return its neighbour, and whether they do depends on the
// library and on the processor. So whatever defines a length or a point is computed with these.
#pragma once

namespace geospanner::detail::rounded {

struct CosSin {
  double cos;
  double sin;
};

/// Quick up to a full turn either way.
CosSin cos_sin(double angle);

double atan2(double y, double x);

double log(double x);

/// Takes microseconds.
double pow(double base, double exponent);

}  // namespace geospanner::detail::rounded
