#include "gis/gis_output.hpp"

#include <fmt/format.h>

#include <cctype>
#include <filesystem>
#include <functional>

#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"

namespace geospanner::io {
namespace {

std::string crs_of(const PointFile& file) {
  return file.crs.empty() && file.points.metric() == Metric::sphere ? "EPSG:4326" : file.crs;
}

/// A name that every format takes: GeoPackage reserves some prefixes and punctuation.
std::string layer_name(const std::string& path) {
  const std::string stem = std::filesystem::path(path).stem();
  const bool plain = stem.find_first_of("`~!@#$%^&*()+-={}|[]\\:\";'<>?,./ ") != 0 &&
                     !stem.starts_with("gpkg") && !stem.starts_with("sqlite_");
  return plain ? stem : "edges";
}

/// Heights go out in the unit that a reader will take them in: metres where the format says so,
/// else that of the system's vertical part, else that of its x and y. Declaring the system in
/// another unit would not do for x and y: GDAL gives a UTM zone its code back.
OutputUnits output_units(const PointFile& file, bool wgs84_only) {
  const CoordinateSystem system = look_up_crs(crs_of(file));
  OutputUnits units;
  if (file.unit && system.horizontal)
    units.scale = conversion_factor(*file.unit, *system.horizontal);
  if (system.kind == CoordinateSystem::Kind::geographic) units.degrees = system.degrees.value_or(1);
  const auto& from = file.height_unit;
  const bool in_metres = wgs84_only && system.kind != CoordinateSystem::Kind::geocentric;
  const auto to = in_metres         ? length_unit_of(1)
                  : system.vertical ? system.vertical
                                    : system.horizontal;
  if (from && to && conversion_factor(*from, *to) != 1) {
    units.height = [from = from->metres, to = to->metres](double height) {
      return height * from / to;
    };
  }
  return units;
}

}  // namespace

GisOutput::GisOutput(OutputSet& outputs, Output& main, const GisFormat& format)
    : outputs_(outputs), format_(format), path_(main.name()) {
  files_[std::string(format.name)] = &main;
  // An older file's indexes and journals would be applied to the new one.
  if (format.name == "shp") {
    for (const char* index : {"qix", "sbn", "sbx", "qpj"}) outputs.remove(side_file(index));
  } else if (format.name == "gpkg") {
    for (const char* journal : {"-wal", "-shm", "-journal"}) outputs.remove(path_ + journal);
  }
}

std::string GisOutput::side_file(std::string extension) const {
  if (path_.ends_with(".SHP")) {
    for (char& c : extension) c = static_cast<char>(std::toupper(c));
  }
  return std::filesystem::path(path_).replace_extension(extension);
}

void GisOutput::prepare(const PointFile& file) {
  const std::size_t dimension = file.points.dimension();
  if (dimension != 2 && dimension != 3) {
    throw Error(fmt::format("{}: {} holds 2 or 3 coordinates, not {}; write .csv", path_,
                            format_.title, dimension));
  }
  if (format_.wgs84_only && crs_of(file).empty()) {
    throw Error(fmt::format(
        "{}: {} holds longitude and latitude, and the points' coordinate system is not known; name "
        "it as in `crs=EPSG:32633`, or write .gpkg, .shp or .fgb, which need none",
        path_, format_.title));
  }
  // A trial without edges meets every fault of the points and shows which files there will be.
  render(layer_of(file), [&](const std::string& extension, std::string_view) {
    if (!files_.contains(extension)) files_[extension] = &outputs_.add(side_file(extension));
  });
  if (format_.name != "shp" || files_.contains("prj")) return;
  // An older .prj would misplace the new lines, unless it is that of the table they come from.
  const auto of_source = std::filesystem::path(file.source).replace_extension("prj");
  std::error_code missing;
  if (!std::filesystem::equivalent(side_file("prj"), of_source, missing)) {
    outputs_.remove(side_file("prj"));
  }
}

std::vector<std::string> GisOutput::write(const PointFile& file, std::span<const Edge> edges,
                                          const EdgeDetails& details) {
  GisLines layer = layer_of(file);
  layer.edges = edges;
  layer.details = details;
  return write(layer);
}

std::vector<std::string> GisOutput::write(const PointFile& file, const PointFields& fields,
                                          Vertex first_number) {
  GisLines layer = layer_of(file);
  layer.fields = &fields;
  layer.first_number = first_number;
  return write(layer);
}

GisLines GisOutput::layer_of(const PointFile& file) const {
  return {.format = format_,
          .layer = layer_name(path_),
          .file = file,
          .crs = crs_of(file),
          .edges = {},
          .units = output_units(file, format_.wgs84_only),
          .pulse = files_.at(std::string(format_.name))->pulse()};
}

std::vector<std::string> GisOutput::write(const GisLines& layer) {
  std::vector<std::string> notes =
      render(layer, [&](const std::string& extension, std::string_view bytes) {
        files_.at(extension)->write(bytes);
      });
  if (format_.wgs84_only && gis_module().conversion(layer.crs, "EPSG:4326").is_ballpark) {
    notes.push_back("in " + path_ + ", " + ballpark_note(layer.crs, "WGS 84") +
                    "; .gpkg keeps the points' own system");
  }
  return notes;
}

std::vector<std::string> GisOutput::render(const GisLines& layer, const GisFileSink& sink) const {
  try {
    return gis_module().write(layer, sink);
  } catch (const Error& error) {
    const std::string message = error.what();
    throw Error(message.starts_with(path_) ? message : path_ + ": " + message);
  }
}

std::vector<std::vector<Linestring>> linestrings_of(const PointFile& points,
                                                    std::span<const Edge> edges,
                                                    std::span<const Line> routes) {
  const std::size_t dimension = points.points.dimension();
  if (dimension != 2 && dimension != 3)
    throw Error(fmt::format("a line has 2 or 3 coordinates, not {}", dimension));
  require_network(points.points.size(), edges, routes);
  const Places places(points.points, routes, output_units(points, false));
  std::vector<std::vector<Linestring>> all(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (const std::vector<Place>& part : places.parts_of(i, edges[i])) {
      Linestring& line = all[i].emplace_back();
      for (const auto& [x, y, height] : part) line.push_back({x, y, height});
    }
  }
  return all;
}

}  // namespace geospanner::io
