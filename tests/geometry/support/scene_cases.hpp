// Property tests over the scenes.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "geospanner/routed_points.hpp"
#include "support/cases.hpp"
#include "support/scenes.hpp"

namespace geospanner::test {

using OverScenes = testing::TestWithParam<SceneCase>;

/// How many scenes of a family a test tries. GEOSPANNER_SEEDS asks for a longer hunt.
inline std::uint64_t seeds_or(std::uint64_t usual) {
  const char* wanted = std::getenv("GEOSPANNER_SEEDS");
  return wanted == nullptr ? usual : std::strtoull(wanted, nullptr, 10);
}

/// Every pair for which distance(u, v) is finite, in order.
template <class Distance>
EdgeList pairs_by(std::size_t points, const Distance& distance) {
  EdgeList pairs;
  for (Vertex u = 0; u < points; ++u) {
    for (Vertex v = u + 1; v < points; ++v) {
      if (const double length = distance(u, v); length < infinity) pairs.push_back({u, v, length});
    }
  }
  std::sort(pairs.begin(), pairs.end());
  return pairs;
}

inline EdgeList all_pairs(const RoutedPoints& points) {
  return pairs_by(points.size(), [&](Vertex u, Vertex v) { return points.distance(u, v); });
}

inline double length_of(const Line& line, Metric metric) {
  double length = 0;
  for (std::size_t i = 1; i < line.size(); ++i) {
    length +=
        PointSet({{line[i - 1].x, line[i - 1].y}, {line[i].x, line[i].y}}, metric).distance(0, 1);
  }
  return length;
}

}  // namespace geospanner::test
