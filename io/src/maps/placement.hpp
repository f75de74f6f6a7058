// Which points can have a map; place_shapes is in geospanner/io/maps.hpp.
#pragma once

#include <string>
#include <string_view>

#include "common/shapes.hpp"

namespace geospanner::io {

/// The option that makes it a map; empty for none. Also of MapFiles.
template <class AnyMap>
std::string leading_layer(const AnyMap& map) {
  return !map.along.empty()    ? "`along`"
         : !map.within.empty() ? "`within`"
         : !map.avoid.empty()  ? "`avoid`"
                               : "";
}

/// Throws Error, naming `what`, unless the points are in the Euclidean plane or on the sphere.
void require_mappable(const PointSet& points, std::string_view what);

}  // namespace geospanner::io
