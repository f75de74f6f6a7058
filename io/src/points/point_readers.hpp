// One reader for each point format. Each throws Error.
#pragma once

#include "points/point_columns.hpp"
#include "points/raw_points.hpp"
#include "streams/input.hpp"
#include "tables/table_layout.hpp"

namespace geospanner::io {

/// Delimited text, with coordinates in columns or as well-known text.
RawPoints read_table_points(Input input, const PointReadOptions& options);
/// The same, where unnamed columns after the third are colours, normals and the like.
RawPoints read_xyz_points(Input input, const PointReadOptions& options);
/// What both do once the layout is known. `lines` stands at the start.
RawPoints read_table_rows(LineReader& lines, TableLayout layout, const PointReadOptions& options,
                          ColumnCustom custom);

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

}  // namespace geospanner::io
