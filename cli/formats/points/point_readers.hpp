// One reader for each point format. Each throws UserError.
#pragma once

#include "formats/points/raw_points.hpp"
#include "io/input.hpp"

namespace geospanner::cli {

/// Delimited text, with coordinates in columns or as well-known text.
RawPoints read_table_points(Input input, const PointReadOptions& options);
/// The same, where unnamed columns after the third are colours, normals and the like.
RawPoints read_xyz_points(Input input, const PointReadOptions& options);
RawPoints read_tsplib_points(Input input, const PointReadOptions& options);
RawPoints read_obj_points(Input input, const PointReadOptions& options);

/// LAS, LAZ and COPC.
RawPoints read_las_points(Input input, const PointReadOptions& options);
RawPoints read_ply_points(Input input, const PointReadOptions& options);
RawPoints read_pcd_points(Input input, const PointReadOptions& options);
RawPoints read_off_points(Input input, const PointReadOptions& options);
RawPoints read_pts_points(Input input, const PointReadOptions& options);
RawPoints read_ptx_points(Input input, const PointReadOptions& options);
RawPoints read_stl_points(Input input, const PointReadOptions& options);
RawPoints read_npy_points(Input input, const PointReadOptions& options);

}  // namespace geospanner::cli
