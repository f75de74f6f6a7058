#include "app/output_target.hpp"

#include <fmt/format.h>

#include "formats/points/mesh_writers.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {

OutputFormat output_format(const std::string& path, OutputFormat plain) {
  if (lower(path).ends_with(".gz")) {
    throw UserError(path + ": outputs are not compressed; use -o - and pipe it through gzip");
  }
  const std::string extension = extension_of(path);
  if (extension.empty()) return plain;
  if (extension == "csv" || extension == "txt") return OutputFormat::csv;
  if (extension == "tsv") return OutputFormat::tsv;
  if (extension == "wkt") return OutputFormat::wkt;
  if (extension == "ply") return OutputFormat::ply;
  if (extension == "obj") return OutputFormat::obj;
  if (extension == "gal" || extension == "gwt") return OutputFormat::neighbours;
  if (extension == "svg") return OutputFormat::svg;
  if (extension == "html" || extension == "htm") return OutputFormat::html;
  const GisFormat* gis = find_gis_format(extension);
  return gis != nullptr && gis->writable ? OutputFormat::gis : OutputFormat::unknown;
}

void refuse_extension(const std::string& path, std::string_view content,
                      std::string_view extensions) {
  const std::string extension = extension_of(path);
  throw UserError(fmt::format("{}: {} cannot be written as .{}; end the name in {}{}", path,
                              content, extension, extensions,
                              extension == "json" ? ", or use --report for the JSON report" : ""));
}

OutputTarget::OutputTarget(Run& run, const std::string& path, OutputFormat its_format)
    : output(run.add_output(path)), format(its_format) {
  if (format == OutputFormat::gis) {
    gis.emplace(run.outputs, output, *find_gis_format(extension_of(path)));
  }
}

void OutputTarget::prepare(const PointFile& file, const std::string& source) {
  const std::size_t dimension = file.points.dimension();
  if (gis) gis->prepare(file, source);
  if (format == OutputFormat::ply || format == OutputFormat::obj) {
    require_mesh_dimension(output, dimension);
  }
  if (format == OutputFormat::wkt && dimension != 2 && dimension != 3) {
    throw UserError(fmt::format("{}: well-known text holds 2 or 3 coordinates, not {}; write .csv",
                                output.name(), dimension));
  }
}

void OutputTarget::note_warnings(const std::vector<std::string>& warnings, Summary& summary) const {
  for (const std::string& warning : warnings) {
    summary.add("note", fmt::format("{}: {}", output.name(), warning));
  }
}

}  // namespace geospanner::cli
