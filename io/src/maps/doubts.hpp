// What is probably wrong with a map, as the notes of its Scene.
#pragma once

#include <span>
#include <string>

#include "geospanner/io/maps.hpp"

namespace geospanner::io {

/// As in "point 4 (Bath)".
std::string point_text(const PointFile& file, Vertex v);

/// Names the first points that lie outside the allowed area, or have no route to most others.
void note_cut_off_points(Scene& scene);

/// Counts the ends that just miss a line, and the crossings that are taken as bridges.
void note_doubtful_lines(Scene& scene, std::span<const Line> lines, double snap,
                         const Execution& execution);

}  // namespace geospanner::io
