#include "cgal/exact_sign.hpp"

#include <CGAL/Mpzf.h>

namespace geospanner::detail {

using Exact = CGAL::Mpzf;

int exact_sign_along(const Vector<2>& direction, const Vector<2>& p, const Vector<2>& q) {
  return CGAL::sign(Exact(direction[0]) * (Exact(p[0]) - Exact(q[0])) +
                    Exact(direction[1]) * (Exact(p[1]) - Exact(q[1])));
}

int exact_sign_of_angle(const Vector<3>& apex, const Vector<3>& a, const Vector<3>& b) {
  Exact sum(0);
  for (std::size_t k = 0; k < 3; ++k) {
    sum += (Exact(a[k]) - Exact(apex[k])) * (Exact(b[k]) - Exact(apex[k]));
  }
  return CGAL::sign(sum);
}

int exact_sign_of_lead(const Vector<3>& from, const Vector<3>& a, const Vector<3>& b) {
  Exact sum(0);
  for (std::size_t k = 0; k < 3; ++k) {
    sum += CGAL::square(Exact(a[k]) - Exact(from[k])) - CGAL::square(Exact(b[k]) - Exact(from[k]));
  }
  return CGAL::sign(sum);
}

}  // namespace geospanner::detail
