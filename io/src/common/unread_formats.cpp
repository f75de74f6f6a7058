#include "common/unread_formats.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>

#include "common/binary.hpp"
#include "common/shell_word.hpp"
#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/utf8.hpp"

namespace geospanner::io {
namespace {

using namespace std::string_view_literals;

struct UnreadFormat {
  std::string_view title;
  /// A shell command, in which FILE stands for the file.
  std::string_view conversion;
  /// What the user must know to use it.
  std::string_view remark = {};
  /// The same for its lines or polygons, if it can hold any.
  std::string_view layer_conversion = {};
};

constexpr std::string_view names_the_array = "NAME is the array of points";

constexpr UnreadFormat vtk_format = {
    "VTK",
    R"sh(python3 -c "import sys, numpy, pyvista; numpy.save('points.npy', pyvista.read(sys.argv[1]).points)" FILE)sh"};
constexpr UnreadFormat netcdf_format = {
    "NetCDF",
    R"sh(python3 -c "import sys, xarray; xarray.open_dataset(sys.argv[1]).to_dataframe().reset_index().to_csv('points.csv', index=False)" FILE)sh"};

constexpr std::string_view from_geoparquet =
    R"sh(python3 -c "import sys, geopandas; geopandas.read_parquet(sys.argv[1]).to_file('layer.gpkg')" FILE)sh";
constexpr std::string_view from_geoarrow =
    R"sh(python3 -c "import sys, geopandas; geopandas.read_feather(sys.argv[1]).to_file('layer.gpkg')" FILE)sh";
// A table would lose the coordinate system, and degrees would pass for a plane.
constexpr UnreadFormat geoparquet_format = {"GeoParquet", from_geoparquet, {}, from_geoparquet};
constexpr UnreadFormat geoarrow_format = {
    "Arrow with geometries", from_geoarrow, {}, from_geoarrow};

/// By way of a layer, which keeps the coordinate system.
constexpr UnreadFormat raster_format = {
    "a raster",
    R"sh(gdal2xyz.py -skipnodata -csv FILE cells.csv && ogr2ogr points.fgb cells.csv -lco SPATIAL_INDEX=NO )sh"
    R"sh(-oo X_POSSIBLE_NAMES=field_1 -oo Y_POSSIBLE_NAMES=field_2 -oo Z_POSSIBLE_NAMES=field_3 )sh"
    R"sh(-a_srs "$(gdalsrsinfo -o wkt2 FILE | grep . || echo NONE)")sh",
    "each cell becomes a point at its height"};
/// GRASS writes * for an empty cell unless its header names a number, and GDAL reads that as 0.
constexpr UnreadFormat starred_raster_format = {
    "a raster",
    R"sh(awk '/^null:/ {next} /^cols:/ {print "null: -32768"} {gsub(/[*]/, -32768); print}' )sh"
    "FILE > points.grid && gdal2xyz.py -skipnodata points.grid points.xyz",
    "each cell becomes a point at its height"};
constexpr UnreadFormat osm_format = {"OpenStreetMap data", "ogr2ogr points.gpkg FILE points",
                                     "this takes the nodes that have tags",
                                     "ogr2ogr layer.gpkg FILE lines multipolygons"};
constexpr UnreadFormat splat_format = {
    "a PLY file of compressed Gaussian splats",
    R"sh(python3 -c "import sys, numpy, plyfile; f = plyfile.PlyData.read(sys.argv[1]); p = f['vertex']['packed_position']; )sh"
    R"sh(c = f['chunk'].data[numpy.arange(len(p)) // 256]; numpy.save('points.npy', numpy.column_stack([c['min_' + a] + (p >> s & m) / m )sh"
    R"sh(* (c['max_' + a] - c['min_' + a]) for a, s, m in (('x', 21, 2047), ('y', 11, 1023), ('z', 0, 2047))]))" FILE)sh",
    "this takes their centres"};
constexpr UnreadFormat bare_floats_format = {
    "bare float32 records",
    R"sh(python3 -c "import sys, numpy; numpy.save('points.npy', numpy.fromfile(sys.argv[1], '<f4').reshape(-1, WIDTH)[:, :3])" FILE)sh",
    "WIDTH is how many numbers a point has: 4 in KITTI's scans, 5 in nuScenes', 8 in .splat"};
constexpr UnreadFormat workbook_format = {"a workbook", "ogr2ogr points.csv FILE",
                                          "of several sheets, name one after the file"};
constexpr UnreadFormat gltf_format = {
    "glTF",
    R"sh(python3 -c "import sys, numpy, trimesh; numpy.save('points.npy', numpy.vstack([part.vertices for part in trimesh.load_scene(sys.argv[1]).dump()]))" FILE)sh"};
constexpr UnreadFormat json_records_format = {
    "JSON records rather than GeoJSON",
    R"sh(jq -rs '[.. | arrays | select(.[0] | type == "object")] | max_by(length) )sh"
    R"sh(| map([paths(scalars) as $p | {key: ($p | join("_")), value: getpath($p)}] )sh"
    R"sh(| from_entries) | (add | keys_unsorted) as $k | $k, (.[] | [.[$k[]]]) | @csv' )sh"
    "FILE > points.csv",
    "this makes CSV of the longest list of records"};
constexpr UnreadFormat json_rows_format = {"a JSON list of rows rather than GeoJSON",
                                           "jq -r '.[] | @csv' FILE > points.csv",
                                           "this makes CSV"};

struct SignedFormat {
  std::string_view signature;
  /// One of these is needed too, where the signature is shared or could be a word of a table.
  std::string_view extensions;
  UnreadFormat format;
};

constexpr SignedFormat signed_formats[] = {
    {"ASTM-E57",
     "",
     {"E57",
      R"sh(python3 -c "import sys, numpy, pye57; e = pye57.E57(sys.argv[1]); numpy.save('points.npy', numpy.vstack([numpy.column_stack([scan['cartesian' + a] for a in 'XYZ']) for scan in (e.read_scan(i, ignore_missing_fields=True) for i in range(e.scan_count))]))" FILE)sh",
      "CloudCompare can also save it as PLY"}},
    {"PAR1\x15",
     "",
     {"Parquet",
      R"sh(python3 -c "import sys, pandas; pandas.read_parquet(sys.argv[1]).to_csv('points.csv', index=False)" FILE)sh"}},
    {"ARROW1\0"sv,
     "",
     {"Arrow or Feather",
      R"sh(python3 -c "import sys, pandas; pandas.read_feather(sys.argv[1]).to_csv('points.csv', index=False)" FILE)sh"}},
    {"\x89HDF", "nc nc4", netcdf_format},
    {"CDF", "nc cdf", netcdf_format},
    {"\x89HDF",
     "",
     {"HDF5",
      R"sh(python3 -c "import sys, h5py, numpy; numpy.save('points.npy', h5py.File(sys.argv[1])['NAME'])" FILE)sh",
      names_the_array}},
    {"MATLAB 7.3 MAT-file",
     "",
     {"a MATLAB file",
      R"sh(python3 -c "import sys, h5py, numpy; numpy.save('points.npy', h5py.File(sys.argv[1])['NAME'][:].T)" FILE)sh",
      names_the_array}},
    {"MATLAB 5.0 MAT-file",
     "",
     {"a MATLAB file",
      R"sh(python3 -c "import sys, numpy, scipy.io; numpy.save('points.npy', scipy.io.loadmat(sys.argv[1])['NAME'])" FILE)sh",
      names_the_array}},
    {"glTF\2", "", gltf_format},
    {"{", "gltf", gltf_format},
    {"# vtk DataFile", "", vtk_format},
    {"<", "vtu vtp", vtk_format},
    {"$MeshFormat",
     "",
     {"a Gmsh mesh",
      R"sh(python3 -c "import sys, meshio, numpy; numpy.save('points.npy', meshio.read(sys.argv[1], 'gmsh').points)" FILE)sh"}},
    {"II*\0"sv, "", raster_format},
    {"MM\0*"sv, "", raster_format},
    {"II+\0"sv, "", raster_format},
    {"DSAA", "grd asc", raster_format},
    {"DSBB", "grd", raster_format},
    {"DSRB", "grd", raster_format},
    {"PK\3\4", "xlsx xlsm ods", workbook_format},
    {"\xD0\xCF\x11\xE0", "xls", workbook_format},
    {"PK\3\4", "npz", {"an archive of NumPy arrays", "unzip FILE", "each array is a .npy file"}},
    {"\3", "dbf", {"a dBase table", "ogr2ogr points.csv FILE", "of a Shapefile, give the .shp"}},
    {"<", "osm", osm_format},
    {"\0\0\0"sv, "pbf", osm_format},
};

/// `text` is in lower case, with single blanks for all spacing.
const UnreadFormat* unread_text_format(std::string_view text) {
  static constexpr UnreadFormat dxf = {"DXF",
                                       "ogr2ogr -a_srs NONE points.fgb FILE -lco SPATIAL_INDEX=NO",
                                       {},
                                       "ogr2ogr -a_srs NONE layer.fgb FILE -lco SPATIAL_INDEX=NO"};
  const auto holds = [&](std::string_view part) {
    return text.find(part) != std::string_view::npos;
  };
  std::string_view words = text;
  const std::string_view first = take_word(words);
  const std::string_view second = take_word(words);
  // Esri's grids, and those of GRASS.
  if (is_one_of(first, "ncols nrows north:") && is_number(second) &&
      (holds(" xll") || holds(" cols: "))) {
    const bool starred = holds(" cols: ") && (!holds(" null: ") || holds(" null: *"));
    return starred ? &starred_raster_format : &raster_format;
  }
  if ((first == "0" && second == "section") || (first == "999" && holds(" 0 section 2 ")))
    return &dxf;
  if (text.starts_with("[{") || text.starts_with("[ {")) return &json_records_format;
  if ((text.starts_with("[[") || text.starts_with("[ [")) && holds("],")) return &json_rows_format;
  const bool geojson = holds("\"feature") || holds("\"geometr") || holds("\"coordinates\"");
  return (text.starts_with("{\"") || text.starts_with("{ \"")) && !geojson ? &json_records_format
                                                                           : nullptr;
}

std::string with_single_blanks(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const bool blank = is_blank(c) || c == '\r' || c == '\n';
    if (!blank || !(result.empty() || result.ends_with(' '))) result += blank ? ' ' : c;
  }
  return result;
}

/// Whether the bytes make sense as coordinates, as hardly any others do.
bool holds_bare_floats(std::string_view start) {
  for (std::size_t at = 0; at + 4 <= std::min<std::size_t>(start.size(), 12); at += 4) {
    const float size = std::abs(load<float>(&start[at]));
    if (size != 0 && !(size > 1e-10F && size < 1e7F)) return false;
  }
  return start.size() >= 12 && !is_utf8(start);
}

/// Parquet and Arrow name their column of geometries at the end of the file.
bool names_geometries(const std::string& path) {
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  if (unknown) return false;
  std::string end(std::min<std::uintmax_t>(size, 1 << 20), '\0');
  std::ifstream(path, std::ios::binary)
      .seekg(-std::ssize(end), std::ios::end)
      .read(end.data(), std::ssize(end));
  return end.find("\"primary_column\"") != std::string::npos;
}

const UnreadFormat* find_unread_format(const std::string& name, std::string_view start) {
  if (start.starts_with(byte_order_mark)) start.remove_prefix(byte_order_mark.size());
  if (start.starts_with("ply"))
    return start.find(" packed_position") != std::string_view::npos ? &splat_format : nullptr;
  if (start.starts_with("PAR1\x15") && names_geometries(name)) return &geoparquet_format;
  if (start.starts_with("ARROW1") && names_geometries(name)) return &geoarrow_format;
  for (const SignedFormat& entry : signed_formats) {
    if (start.starts_with(entry.signature) &&
        (entry.extensions.empty() || is_one_of(extension_of(name), entry.extensions))) {
      return &entry.format;
    }
  }
  if (is_one_of(extension_of(name), "bin splat") && holds_bare_floats(start))
    return &bare_floats_format;
  return unread_text_format(lower(with_single_blanks(start.substr(0, examined_bytes))));
}

[[noreturn]] void refuse(const std::string& name, std::string_view title, std::string_view remark,
                         std::string_view conversion) {
  std::string command;
  for (std::size_t at = 0;
       name != input_name("-") && (at = conversion.find("FILE")) != std::string_view::npos;) {
    command.append(conversion.substr(0, at)) += shell_word(name);
    conversion.remove_prefix(at + 4);
  }
  throw Error(name + ": it is " + std::string(title) + ", which is not read; convert it" +
              (remark.empty() ? "" : " (" + std::string(remark) + ")") +
              " with: " + command.append(conversion));
}

}  // namespace

void refuse_unread_format(const std::string& name, std::string_view start) {
  if (const UnreadFormat* format = find_unread_format(name, start))
    refuse(name, format->title, format->remark, format->conversion);
}

void refuse_unread_layer(const std::string& name, std::string_view start) {
  const UnreadFormat* const format = find_unread_format(name, start);
  if (format != nullptr && !format->layer_conversion.empty())
    refuse(name, format->title, "", format->layer_conversion);
}

void refuse_unread_file(const std::string& path) {
  std::error_code ignored;
  if (path == "-" || !std::filesystem::is_regular_file(path, ignored)) return;
  std::string start(examined_bytes, '\0');
  std::ifstream file(path, std::ios::binary);
  start.resize(file.read(start.data(), std::ssize(start)).gcount());
  refuse_unread_format(path, start);
}

}  // namespace geospanner::io
