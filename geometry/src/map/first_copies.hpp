// Finding the places that coincide.
#pragma once

#include <span>
#include <vector>

#include "geospanner/edge.hpp"
#include "map/surface.hpp"

namespace geospanner::detail::routing {

/// For each place, the number of the first that equals it.
std::vector<Vertex> first_copies(std::span<const Place> places);

/// The same for the first `count` points.
std::vector<Vertex> first_copies(const Surface& surface, const PointSet& points, std::size_t count);

}  // namespace geospanner::detail::routing
