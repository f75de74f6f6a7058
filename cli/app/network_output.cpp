#include "app/network_output.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

using Format = NetworkOutputs::Format;

Format format_of(const std::string& path, Format plain) {
  if (lower(path).ends_with(".gz")) {
    throw UserError(path + ": outputs are not compressed; use -o - and pipe it through gzip");
  }
  const std::string extension = extension_of(path);
  if (extension.empty()) return plain;
  if (extension == "csv" || extension == "txt") return Format::csv;
  if (extension == "tsv") return Format::tsv;
  if (extension == "wkt") return Format::wkt;
  if (extension == "ply") return Format::ply;
  if (extension == "obj") return Format::obj;
  if (extension == "gal" || extension == "gwt") return Format::neighbours;
  if (extension == "svg") return Format::svg;
  if (extension == "html" || extension == "htm") return Format::html;
  const GisFormat* gis = find_gis_format(extension);
  if (gis != nullptr && gis->writable) return Format::gis;
  throw UserError(fmt::format("{}: a network cannot be written as .{}; end the name in {}{}", path,
                              extension, network_extensions,
                              extension == "json" ? ", or use --report for the JSON report" : ""));
}

bool shows_routes(Format format) {
  return format == Format::wkt || format == Format::gis || format == Format::svg ||
         format == Format::html;
}

}  // namespace

bool is_written_as_lines(const std::string& path) {
  const std::string extension = extension_of(path);
  const GisFormat* gis = find_gis_format(extension);
  return extension == "wkt" || (gis != nullptr && gis->writable);
}

NetworkOutputs::NetworkOutputs(Run& run, const std::vector<std::string>& paths, Format plain)
    : run_(run) {
  for (const std::string& path : paths) {
    const Format format = format_of(path, plain);
    Target& target = targets_.emplace_back(Target{&run.add_output(path), format, {}});
    if (format == Format::gis) {
      target.gis.emplace(run.outputs, *target.output, *find_gis_format(extension_of(path)));
    }
  }
}

void NetworkOutputs::prepare(const PointFile& file, const std::string& source,
                             const std::string& id_column) {
  for (Target& target : targets_) {
    if (target.gis) target.gis->prepare(file, source);
    if (target.format == Format::neighbours)
      target.neighbours.emplace(*target.output, file, source, id_column);
    if (target.format == Format::ply || target.format == Format::obj) {
      require_mesh_dimension(*target.output, file.points.dimension());
    }
    const std::size_t dimension = file.points.dimension();
    if (target.format == Format::wkt && dimension != 2 && dimension != 3) {
      throw UserError(
          fmt::format("{}: well-known text holds 2 or 3 coordinates, not {}; write .csv",
                      target.output->name(), dimension));
    }
  }
}

bool NetworkOutputs::show_routes() const {
  return std::ranges::any_of(targets_,
                             [](const Target& target) { return shows_routes(target.format); });
}

void NetworkOutputs::write(const Picture& network) {
  if (targets_.empty()) return;
  Stopwatch stopwatch;
  run_.erase_progress();
  for (Target& target : targets_) write(target, network);
  run_.report.seconds.write = stopwatch.lap();
}

void NetworkOutputs::write(Target& target, const Picture& network) {
  Output& output = *target.output;
  const unsigned threads = run_.execution().threads;
  const std::vector<bool>* const kept = network.details.kept;
  switch (target.format) {
    case Format::csv:
      return write_csv_network(output, network.file, network.edges, threads, ',', kept);
    case Format::tsv:
      return write_csv_network(output, network.file, network.edges, threads, '\t', kept);
    case Format::wkt:
      return write_wkt_network(output, network.file, network.edges, network.details, threads);
    case Format::ply:
      return write_ply_network(output, network.file, network.edges, threads, kept);
    case Format::obj:
      return write_obj_network(output, network.file, network.edges, threads);
    case Format::neighbours:
      if (const std::string note = target.neighbours->write(network.file, network.edges, threads);
          !note.empty()) {
        run_.summary.add("note", note);
      }
      return;
    case Format::svg:
      return write_svg(output, network);
    case Format::html:
      return write_html(output, network);
    case Format::gis:
      for (const std::string& warning :
           target.gis->write(network.file, network.edges, network.details)) {
        run_.summary.add("note", output.name() + ": " + warning);
      }
  }
}

}  // namespace geospanner::cli
