#include "outputs/targets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "points/field_table.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

void note_warnings(const Output& output, const std::vector<std::string>& warnings,
                   std::vector<std::string>& notes) {
  for (const std::string& warning : warnings) notes.push_back(output.name() + ": " + warning);
}

const Map* background_of(const Scene& scene) {
  const Map& map = scene.map;
  return map.avoid.empty() && map.within.empty() && map.along.empty() ? nullptr : &map;
}

}  // namespace

Targets::Targets(OutputSet& set, const std::vector<std::string>& paths, Content content,
                 OutputFormat plain)
    : content_(content), threads_(set.threads()) {
  using enum OutputFormat;
  const bool fields = content == Content::fields;
  targets_.reserve(paths.size());
  for (const std::string& path : paths) {
    const OutputFormat format = output_format(path, plain);
    const bool holds_fields =
        format == csv || format == tsv || format == ply || format == svg || format == gis;
    if (fields ? !holds_fields : format == unknown) {
      throw Error(fmt::format("{}: {} cannot be written as .{}; end the name in {}", path,
                              fields ? "the values of points" : "a network", extension_of(path),
                              fields ? field_extensions : network_extensions));
    }
    Target& target = targets_.emplace_back(Target{set.add(path), format});
    if (format == gis) target.gis.emplace(set, target.output, *find_gis_format(extension_of(path)));
  }
}

bool Targets::show_routes() const {
  return std::ranges::any_of(targets_, [&](const Target& target) {
    return content_ == Content::fields ? target.format == OutputFormat::svg
                                       : shows_routes(target.format);
  });
}

void Targets::prepare(const PointFile& file) {
  const std::size_t dimension = file.points.dimension();
  for (auto& [output, format, gis, neighbours] : targets_) {
    if (gis) gis->prepare(file);
    if (format == OutputFormat::neighbours) neighbours.emplace(output, file);
    if (format == OutputFormat::ply || format == OutputFormat::obj)
      require_mesh_dimension(output, dimension);
    if (format == OutputFormat::wkt && dimension != 2 && dimension != 3) {
      throw Error(fmt::format("{}: well-known text holds 2 or 3 coordinates, not {}; write .csv",
                              output.name(), dimension));
    }
  }
}

std::vector<std::string> Targets::write(Picture network, const Scene& scene,
                                        const Execution& execution) {
  std::vector<Line> routes;
  if (show_routes() && network.details.routes.empty()) {
    network.details.routes = routes = scene.routes(network.edges, execution);
    if (scene.routed && network.stretch != nullptr && network.stretch->worst_pair) {
      network.direct_route = scene.routed->routes({&*network.stretch->worst_pair, 1}, execution)[0];
    }
  }
  network.junctions = scene.junctions;
  network.map = background_of(scene);
  std::vector<std::string> notes;
  for (Target& target : targets_) write(target, network, notes);
  if (!empty() && !show_routes() && (scene.routed || scene.junctions > 0)) {
    notes.push_back(fmt::format("{} are only in GIS formats, .wkt and pictures",
                                scene.routed ? "the routes" : "the lines and where they meet"));
  }
  return notes;
}

void Targets::write(Target& target, const Picture& network, std::vector<std::string>& notes) const {
  Output& output = target.output;
  const std::vector<bool>* const kept = network.details.kept;
  switch (target.format) {
    case OutputFormat::csv:
      return write_csv_network(output, network.file, network.edges, threads_, ',', kept);
    case OutputFormat::tsv:
      return write_csv_network(output, network.file, network.edges, threads_, '\t', kept);
    case OutputFormat::wkt:
      return write_wkt_network(output, network.file, network.edges, network.details, threads_);
    case OutputFormat::ply:
      return write_ply_network(output, network.file, network.edges, threads_, kept);
    case OutputFormat::obj:
      return write_obj_network(output, network.file, network.edges, threads_);
    case OutputFormat::neighbours:
      if (const std::string note = target.neighbours->write(network.file, network.edges, threads_);
          !note.empty()) {
        notes.push_back(note);
      }
      return;
    case OutputFormat::svg:
      return write_svg(output, network);
    case OutputFormat::html:
      return write_html(output, network);
    case OutputFormat::gis:
      return note_warnings(output, target.gis->write(network.file, network.edges, network.details),
                           notes);
    case OutputFormat::unknown:
      return;
  }
}

std::vector<std::string> Targets::write(FieldPicture picture, const Scene& scene,
                                        Vertex first_number, const Execution& execution) {
  const std::vector<Line> routes =
      show_routes() ? scene.routes(picture.edges, execution) : std::vector<Line>();
  picture.routes = routes;
  picture.map = background_of(scene);
  std::vector<std::string> notes;
  for (auto& [output, format, gis, neighbours] : targets_) {
    if (gis) {
      note_warnings(output, gis->write(picture.file, picture.fields, first_number), notes);
    } else if (format == OutputFormat::svg) {
      write_field_svg(output, picture);
    } else if (format == OutputFormat::ply) {
      write_ply_fields(output, picture.file, picture.fields, first_number, threads_);
    } else {
      write_field_table(output, picture.file, picture.fields, first_number,
                        format == OutputFormat::tsv ? '\t' : ',', threads_);
    }
  }
  return notes;
}

std::string vertices_text(std::size_t vertices, std::size_t junctions) {
  const std::size_t points = vertices - junctions;
  if (junctions == 0) return count_of(points, "point");
  return (points == 0 ? "" : count_of(points, "point") + " and ") + count_of(junctions, "junction");
}

}  // namespace geospanner::io
