#include "bases/base_support.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>
#include <vector>

#include "bases/cube_cones.hpp"
#include "dijkstra.hpp"
#include "geospanner/base_graphs.hpp"
#include "space/rounded.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {
namespace {

/// The greatest distance between the unit vectors of some directions. For a cone it is enough to
/// take its edges and the unit ball's corners inside it.
double spread(const Normed& space, std::vector<Normed::Point> directions) {
  double widest = 0;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    const double norm = space.norm([&](std::size_t k) { return directions[i][k]; });
    for (double& x : directions[i]) x /= norm;
    for (std::size_t j = 0; j < i; ++j) {
      widest = std::max(widest, space.length(directions[i], directions[j]));
    }
  }
  return widest;
}

double widest_in_plane(const Normed& space, std::size_t cones) {
  const auto direction = [](double turns) {
    const auto [cos, sin] = rounded::cos_sin(2 * std::numbers::pi * turns);
    return Normed::Point{cos, sin};
  };
  const auto count = static_cast<double>(cones);
  double widest = 0;
  for (std::size_t cone = 0; cone < (space.kind == Metric::euclidean ? 1 : cones); ++cone) {
    const auto first = static_cast<double>(cone);
    std::vector directions{direction(first / count), direction((first + 1) / count)};
    for (std::size_t eighth = 8 * cone / cones + 1; eighth * cones < 8 * (cone + 1); ++eighth) {
      directions.push_back(direction(static_cast<double>(eighth) / 8));
    }
    widest = std::max(widest, spread(space, directions));
  }
  return widest;
}

/// All faces of the cube are alike, so one will do.
double widest_on_cube(const Normed& space, const CubeCones& cones) {
  const auto side = static_cast<double>(cones.side());
  double widest = 0;
  for (std::size_t square = 0; square < cones.per_face(); ++square) {
    std::vector corners{Normed::Point{1.0}};
    for (std::size_t k = 1, rest = square; k < space.dimension; ++k, rest /= cones.side()) {
      const auto slot = static_cast<double>(rest % cones.side());
      std::vector slopes{2 * slot / side - 1, 2 * (slot + 1) / side - 1};
      if (slopes[0] < 0 && slopes[1] > 0) slopes.push_back(0);
      std::vector<Normed::Point> longer;
      for (const Normed::Point& corner : corners) {
        for (const double slope : slopes) longer.emplace_back(corner).push_back(slope);
      }
      corners = std::move(longer);
    }
    widest = std::max(widest, spread(space, corners));
  }
  return widest;
}

/// If unit vectors of a cone are at most e < 1 apart, the step to the nearest point in the cone of
/// the target gains 1 - e of its length.
std::optional<double> stretch_by_cone_width(const PointSet& points, std::size_t cones) {
  const Normed space{points.dimension(), points.metric()};
  const double width = space.dimension == 2 ? widest_in_plane(space, cones)
                                            : widest_on_cube(space, {space.dimension, cones});
  if (width > 1 - 1e-9) return {};
  return 1 / (1 - width);
}

bool has_cones(Base base) {
  return base == Base::theta || base == Base::yao;
}

}  // namespace

void require_base_fits(const PointSet& points, Base base, std::size_t cones) {
  const auto require = [&](bool holds, const std::string& need) {
    if (holds) return;
    throw std::invalid_argument("the " + std::string(to_string(base)) + " base needs " + need);
  };
  const std::string have =
      ", but these points have dimension " + std::to_string(points.dimension()) + " and the " +
      std::string(to_string(points.metric())) + " metric; the complete base takes any points";
  const bool euclidean = points.metric() == Metric::euclidean;
  const bool sphere = points.metric() == Metric::sphere;
  if (base == Base::delaunay || base == Base::gabriel || base == Base::rng) {
    require(sphere || (euclidean && points.dimension() <= 3),
            "Euclidean points in up to 3 dimensions, or the sphere" + have);
  } else if (base == Base::theta) {
    require(euclidean && points.dimension() == 2, "Euclidean points in the plane" + have);
  } else if (base == Base::yao) {
    require(!sphere && points.dimension() <= max_yao_dimension,
            "a norm in up to " + std::to_string(max_yao_dimension) + " dimensions" + have);
  }
  const std::size_t fewest = points.dimension() == 2 ? 3 : 1;
  require(!has_cones(base) || (cones >= fewest && cones <= max_cones),
          "from " + std::to_string(fewest) + " to " + std::to_string(max_cones) + " cones, not " +
              std::to_string(cones));
}

std::size_t cones_used(const PointSet& points, Base base, std::size_t cones) {
  require_base_fits(points, base, cones == 0 ? 12 : cones);
  if (!has_cones(base)) return 0;
  if (points.dimension() == 2) return cones == 0 ? 12 : cones;
  if (cones == 0) return fewest_cones(points, base, infinity).value_or(max_cones);
  const std::size_t count = CubeCones(points.dimension(), cones).count();
  if (count <= max_cones) return count;
  throw std::invalid_argument("in " + std::to_string(points.dimension()) + " dimensions, " +
                              std::to_string(cones) + " cones round up to " +
                              std::to_string(count) + ", and the limit is " +
                              std::to_string(max_cones) + "; use fewer");
}

std::optional<double> base_stretch(const PointSet& points, Base base, std::size_t cones) {
  if (base == Base::complete || points.dimension() == 1) return 1;
  const bool euclidean_plane = points.dimension() == 2 && points.metric() == Metric::euclidean;
  if (base == Base::delaunay) return euclidean_plane ? std::optional(1.998) : std::nullopt;  // Xia
  if (!has_cones(base)) return {};
  const double angle = 2 * std::numbers::pi / static_cast<double>(cones);
  if (base == Base::theta && cones >= 6 && cones % 4 == 2) {
    // Bose, De Carufel, Morin, van Renssen and Verdonschot
    return 1 + 2 * rounded::cos_sin(angle / 2).sin;
  }
  if (base == Base::yao && euclidean_plane && cones >= 5 && cones % 2 == 1) {
    return 1 / (1 - 2 * rounded::cos_sin(3 * angle / 8).sin);  // Barba et al.
  }
  return stretch_by_cone_width(points, cones);
}

std::optional<std::size_t> fewest_cones(const PointSet& points, Base base, double stretch) {
  const bool plane = points.dimension() == 2;
  for (std::size_t asked = plane ? 3 : 1; asked <= max_cones;) {
    const std::size_t cones = plane ? asked : CubeCones(points.dimension(), asked).count();
    if (cones > max_cones) break;
    const std::optional<double> proven = base_stretch(points, base, cones);
    if (proven && *proven <= stretch) return cones;
    // The width under the other norms takes a pass over all cones, so large counts go in strides.
    asked = cones + 1 + (plane && points.metric() != Metric::euclidean ? cones / 256 * 8 : 0);
  }
  return {};
}

bool holds_mst(const PointSet& points, Base base, std::size_t cones) {
  if (base == Base::yao) return stretch_by_cone_width(points, cones).has_value();
  return base != Base::theta;
}

}  // namespace geospanner::detail
