#include "common/unread_formats.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "common/shell_word.hpp"
#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using namespace std::string_view_literals;

struct UnreadFormat {
  std::string_view title;
  /// A shell command, in which FILE stands for the file.
  std::string_view conversion;
  /// What the user must know to use it.
  std::string_view remark = {};
};

constexpr std::string_view to_geopackage = "ogr2ogr points.gpkg FILE";
constexpr std::string_view through_meshio =
    R"sh(python3 -c "import sys, meshio, numpy; numpy.save('points.npy', meshio.read(sys.argv[1]).points)" FILE)sh";
constexpr std::string_view names_the_array = "NAME is the array of points";

constexpr std::string_view cells_become_points =
    "each cell becomes a point at its height; project a raster in degrees first, with gdalwarp";
/// A table would lose the coordinate system, and degrees would pass for a plane.
constexpr std::string_view keeps_geometries =
    "if it has a column of geometries, read it with geopandas instead, and save it with "
    "to_file('points.gpkg')";

constexpr UnreadFormat raster_format = {"a raster", "gdal2xyz.py -skipnodata FILE points.xyz",
                                        cells_become_points};
/// GRASS writes * for an empty cell unless its header names a number, and GDAL reads that as 0.
constexpr UnreadFormat starred_raster_format = {
    "a raster",
    R"sh(awk '/^null:/ {next} /^cols:/ {print "null: -32768"} {gsub(/[*]/, -32768); print}' )sh"
    "FILE > points.grid && gdal2xyz.py -skipnodata points.grid points.xyz",
    cells_become_points};
constexpr UnreadFormat osm_format = {"OpenStreetMap data", "ogr2ogr points.gpkg FILE points",
                                     "this takes the nodes that have tags"};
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
      R"sh(python3 -c "import sys, pandas; pandas.read_parquet(sys.argv[1]).to_csv('points.csv', index=False)" FILE)sh",
      keeps_geometries}},
    {"ARROW1\0"sv,
     "",
     {"Arrow or Feather",
      R"sh(python3 -c "import sys, pandas; pandas.read_feather(sys.argv[1]).to_csv('points.csv', index=False)" FILE)sh",
      keeps_geometries}},
    {"\x89HDF",
     "",
     {"HDF5",
      R"sh(python3 -c "import sys, h5py, numpy; numpy.save('points.npy', h5py.File(sys.argv[1])['NAME'])" FILE)sh",
      names_the_array}},
    {"CDF",
     "nc cdf",
     {"NetCDF",
      R"sh(python3 -c "import sys, xarray; xarray.open_dataset(sys.argv[1]).to_dataframe().to_csv('points.csv')" FILE)sh"}},
    {"MATLAB 5.0 MAT-file",
     "",
     {"a MATLAB file",
      R"sh(python3 -c "import sys, numpy, scipy.io; numpy.save('points.npy', scipy.io.loadmat(sys.argv[1])['NAME'])" FILE)sh",
      names_the_array}},
    {"glTF\2", "", gltf_format},
    {"{", "gltf", gltf_format},
    {"# vtk DataFile", "", {"VTK", through_meshio}},
    {"<", "vtu", {"VTK", through_meshio}},
    {"$MeshFormat", "", {"a Gmsh mesh", through_meshio}},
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
    {"<", "gml", {"GML", to_geopackage}},
    {"<", "osm", osm_format},
    {"\0\0\0"sv, "pbf", osm_format},
};

/// `text` is in lower case, with single blanks for all spacing.
const UnreadFormat* unread_text_format(std::string_view text) {
  static constexpr UnreadFormat dxf = {"DXF",
                                       "ogr2ogr -a_srs NONE points.fgb FILE -lco SPATIAL_INDEX=NO"};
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

const UnreadFormat* find_unread_format(const std::string& name, std::string_view start) {
  if (start.starts_with(byte_order_mark)) start.remove_prefix(byte_order_mark.size());
  for (const SignedFormat& entry : signed_formats) {
    if (start.starts_with(entry.signature) &&
        (entry.extensions.empty() || is_one_of(extension_of(name), entry.extensions))) {
      return &entry.format;
    }
  }
  return unread_text_format(lower(with_single_blanks(start.substr(0, examined_bytes))));
}

}  // namespace

void refuse_unread_format(const std::string& name, std::string_view start) {
  const UnreadFormat* const format = find_unread_format(name, start);
  if (format == nullptr) return;
  std::string command(format->conversion);
  if (name != input_name("-")) command.replace(command.find("FILE"), 4, shell_word(name));
  const std::string remark = format->remark.empty() ? "" : " (" + std::string(format->remark) + ")";
  throw Error(name + ": it is " + std::string(format->title) + ", which is not read; convert it" +
              remark + " with: " + command);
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
