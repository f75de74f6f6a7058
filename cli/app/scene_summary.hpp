// What the summary and the report say of a command's points, map and lines.
#pragma once

#include <span>
#include <string>

#include "app/point_input.hpp"
#include "app/run.hpp"
#include "geospanner/io/maps.hpp"

namespace geospanner::cli {

/// The report's vertices are from then on labelled as in the file, from its `first_number`.
/// `points` has no path where lines stand alone.
void describe_scene(const Scene& scene, const PointInput& points, Run& run);

/// Under --along: how much of the lines the edges use.
void describe_use(const Scene& scene, std::span<const Edge> edges, Run& run);

/// The size, weight and degree of the scene's lines, without the links, beside the minimum spanning
/// tree of the points. Nothing is checked.
Assessment measures_of_lines(const Scene& scene, Run& run);

/// As in "15 points and 700 junctions".
std::string vertices_text(const Scene& scene);

/// What a stretch is measured over.
inline const char* direct_ways(const Scene& scene) {
  return scene.routed ? "shortest allowed routes" : "straight lines";
}

}  // namespace geospanner::cli
