// From options to the stretch that they guarantee over straight lines, and back.

#include <cmath>
#include <stdexcept>
#include <string>

#include "bases/base_support.hpp"
#include "geospanner/spanner.hpp"
#include "validate.hpp"
#include "wording.hpp"

namespace geospanner {

std::size_t default_cones(const PointSet& points, Base base) {
  return detail::cones_used(points, base, 0);
}

std::optional<double> guaranteed_stretch(const PointSet& points, const SpannerOptions& options) {
  detail::require_stretch(options.stretch);
  const std::size_t cones = detail::cones_used(points, options.base, options.cones);
  const std::optional<double> base = detail::base_stretch(points, options.base, cones);
  if (!base || std::isfinite(options.max_length)) return {};
  return options.prune ? options.stretch * *base : *base;
}

SpannerOptions with_guarantee(const PointSet& points, SpannerOptions options, double guarantee) {
  detail::require_stretch(guarantee);
  if (std::isfinite(options.max_length)) {
    throw std::invalid_argument(
        "nothing is guaranteed over all straight lines under a longest length; give the stretch");
  }
  options.cones = detail::cones_used(points, options.base, 0);
  if (options.cones > 0) {
    // The base and the pruning share the guarantee evenly, if there are cones enough for that.
    auto cones = detail::fewest_cones(points, options.base,
                                      options.prune ? std::sqrt(guarantee) : guarantee);
    if (!cones) cones = detail::fewest_cones(points, options.base, guarantee);
    options.cones = cones.value_or(options.cones);
  }
  const std::optional<double> base = detail::base_stretch(points, options.base, options.cones);
  if (!base || *base > guarantee) {
    std::string reason = "no stretch is proven for it on these points";
    if (base) {
      reason = options.cones > 0 ? "that would take too many cones"
                                 : "its own stretch may be " + detail::number_text(*base);
    }
    throw std::invalid_argument("the " + std::string(to_string(options.base)) +
                                " base cannot guarantee " + detail::number_text(guarantee) + ": " +
                                reason + "; the complete base can");
  }
  options.stretch = guarantee / *base;
  if (options.stretch * *base > guarantee) options.stretch = std::nextafter(options.stretch, 1.0);
  return options;
}

}  // namespace geospanner
