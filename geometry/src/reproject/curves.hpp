// The sides of polygons, which a projection bends.
#pragma once

#include "reproject/paths.hpp"

namespace geospanner::detail::routing {

/// Projects the rings, which are closed. A side is cut in three, round after round, while its chord
/// strays far from its true course, or a point or a corner may lie between the two.
void follow_curves(std::span<const LayerRef> layers, const PointSet& points,
                   const Reprojection& reprojection);

}  // namespace geospanner::detail::routing
