#include "points/point_file.hpp"

#include <type_traits>
#include <utility>

#include "common/detection.hpp"
#include "common/unread_formats.hpp"
#include "geospanner/io/error.hpp"
#include "gis/gis_points.hpp"
#include "points/checked_points.hpp"
#include "points/in_memory.hpp"
#include "points/point_readers.hpp"
#include "points/positions.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

struct PointFormat {
  std::string_view name;
  /// Further names and extensions.
  std::string_view aliases;
  RawPoints (*read)(Input, const PointReadOptions&);
};

constexpr PointFormat formats[] = {
    {"csv", "tsv txt text tab dat wkt", read_table_points},
    {"xyz", "xyzn xyzrgb asc", read_xyz_points},
    {"tsplib", "tsp vrp", read_tsplib_points},
    {"obj", "", read_obj_points},
    {"las", "laz", read_las_points},
    {"ply", "", read_ply_points},
    {"pcd", "", read_pcd_points},
    {"off", "coff noff", read_off_points},
    {"pts", "", read_pts_points},
    {"ptx", "", read_ptx_points},
    {"stl", "", read_stl_points},
    {"npy", "", read_npy_points},
};

const PointFormat* find_format(std::string_view name) {
  for (const PointFormat& format : formats) {
    if (name == format.name || is_one_of(name, format.aliases)) return &format;
  }
  return nullptr;
}

const PointFormat& choose_format(Input& input, const std::string& asked) {
  if (!asked.empty()) {
    if (const PointFormat* format = find_format(lower(asked))) return *format;
    throw Error("`format` " + quote(asked) + " is not a point format; give one of " +
                quote_all(point_format_names()) + ", or a GIS format such as 'geojson' or 'gpkg'");
  }
  // Content outranks the name: TSPLIB is often saved as .txt, and a pipe has no name at all.
  const std::string_view shown = format_by_content(input);
  const PointFormat* const by_content = find_format(shown);
  // Not every PLY file holds its coordinates as such.
  if (by_content == nullptr || shown == "ply")
    refuse_unread_format(input.name(), input.peek(examined_bytes));
  if (by_content != nullptr) return *by_content;
  if (is_one_of(shown, "mtx dimacs dot pajek") ||
      is_one_of(extension_of(input.name()), "gal gwt kwt graphml adjlist lgl")) {
    throw Error(input.name() + ": it holds a graph, not points; `read_graph` takes graphs");
  }
  if (shown == "xml") {
    throw Error(input.name() +
                ": of XML, only KML, GPX and GML are read; for GML pass `format=gml`, or else save "
                "the points as CSV");
  }
  if (!shown.empty()) {
    throw Error(input.name() + ": it looks like a GIS file, but its name does not say so; pass " +
                option("format", shown));
  }
  const PointFormat* named = find_format(extension_of(input.name()));
  return named != nullptr ? *named : formats[0];
}

void refuse_classes(const std::string& name, const PointReadOptions& options) {
  if (!options.classes.empty()) {
    throw Error(name + ": only LAS files have classes; leave out `classes`");
  }
}

void refuse_portion(const std::string& name, std::string_view format,
                    const PointReadOptions& options) {
  if (!options.portion || is_one_of(format, "las ply npy")) return;
  throw Error(name +
              ": ranks can share only LAS, LAZ, PLY and NumPy files; convert it with: "
              "geospanner build FILE --max-length 0 -o points.ply");
}

/// Input refuses any archive, and GDAL any JSON but its own. Where the file is of a known format,
/// its name and its conversion are the better message.
template <class Open>
std::invoke_result_t<Open> naming_unread_formats(const std::string& path, const Open& open) {
  try {
    return open();
  } catch (const Error&) {
    refuse_unread_file(path);
    throw;
  }
}

PointFile read_gis(const std::string& path, std::string_view format,
                   const PointReadOptions& options) {
  const std::string name = input_name(path);
  refuse_portion(name, format, options);
  refuse_classes(name, options);
  GisPoints layer =
      naming_unread_formats(path, [&] { return read_gis_points(path, format, options); });
  RawPoints raw = raw_layer_points(std::move(layer.xyz), std::move(layer.crs));
  raw.ids = std::move(layer.ids);
  for (std::string& id : raw.ids) id = with_plain_line_breaks(id);
  raw.notes.insert(raw.notes.begin(), layer.notes.begin(), layer.notes.end());
  if (layer.invalid > 0) {
    count_invalid(raw,
                  name + ", feature " + std::to_string(layer.first_invalid) + ": the coordinates " +
                      quote(layer.first_invalid_text) +
                      " are not all there as numbers without quotes; correct them",
                  options);
    raw.invalid = layer.invalid;
  }
  return make_point_file(std::move(raw), name, options);
}

}  // namespace

std::vector<std::string> point_format_names() {
  std::vector<std::string> names;
  for (const PointFormat& format : formats) names.emplace_back(format.name);
  return names;
}

std::string_view point_format_named(std::string_view name) {
  const PointFormat* format = find_format(name);
  return format != nullptr ? format->name : "";
}

PointFile read_points(Input input, const PointReadOptions& options) {
  const std::string name = input.name();
  const PointFormat& format = choose_format(input, options.format);
  refuse_portion(name, format.name, options);
  if (format.name != "las") refuse_classes(name, options);
  if (!options.layer.empty()) {
    throw Error(name + ": only GIS files have layers; leave out `layer`");
  }
  return make_point_file(format.read(std::move(input), options), name, options);
}

PointFile read_point_file(const std::string& path, const PointReadOptions& options) {
  const std::string format = options.format.empty() ? extension_of(path) : lower(options.format);
  if (is_gis_format(format)) return read_gis(path, format, options);
  return read_points(
      naming_unread_formats(path, [&] { return Input::open(path, options.execution); }), options);
}

}  // namespace geospanner::io
