// The Gabriel and relative neighbourhood graphs by their definitions, in whole numbers.
#pragma once

#include "geospanner/spanner.hpp"

namespace geospanner::test {

/// Looks at every triple. `base` is Base::gabriel or Base::rng.
EdgeList plain_empty_region_graph(const PointSet& points, Base base);

}  // namespace geospanner::test
