#include "app/field_output.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/points/field_table.hpp"
#include "formats/points/mesh_writers.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {

FieldOutputs::Format FieldOutputs::format_of(const std::string& path) {
  const std::string extension = lower(path).ends_with(".gz") ? "gz" : extension_of(path);
  if (extension.empty() || extension == "csv" || extension == "txt") return Format::csv;
  if (extension == "tsv") return Format::tsv;
  if (extension == "ply") return Format::ply;
  if (extension == "svg") return Format::svg;
  const GisFormat* gis = find_gis_format(extension);
  if (gis != nullptr && gis->writable) return Format::gis;
  throw UserError(
      fmt::format("{}: the values of points cannot be written as .{}; end the name in {}", path,
                  extension, field_extensions));
}

FieldOutputs::FieldOutputs(Run& run, const std::vector<std::string>& paths) : run_(run) {
  for (const std::string& path : paths) {
    const Format format = format_of(path);
    Target& target = targets_.emplace_back(Target{&run.add_output(path), format, {}});
    if (format == Format::gis) {
      target.gis.emplace(run.outputs, *target.output, *find_gis_format(extension_of(path)));
    }
  }
}

bool FieldOutputs::show_routes() const {
  return std::ranges::count(targets_, Format::svg, &Target::format) > 0;
}

void FieldOutputs::prepare(const PointFile& file, const std::string& source) {
  for (Target& target : targets_) {
    if (target.gis) target.gis->prepare(file, source);
    if (target.format == Format::ply)
      require_mesh_dimension(*target.output, file.points.dimension());
  }
}

void FieldOutputs::write(const FieldPicture& picture, Vertex first_number) {
  if (empty()) return;
  Stopwatch stopwatch;
  run_.erase_progress();
  const unsigned threads = run_.execution().threads;
  for (auto& [output, format, gis] : targets_) {
    if (format == Format::svg) {
      write_field_svg(*output, picture);
    } else if (format == Format::ply) {
      write_ply_fields(*output, picture.file, picture.fields, first_number, threads);
    } else if (format == Format::gis) {
      for (const std::string& warning : gis->write(picture.file, picture.fields, first_number)) {
        run_.summary.add("note", output->name() + ": " + warning);
      }
    } else {
      write_field_table(*output, picture.file, picture.fields, first_number,
                        format == Format::tsv ? '\t' : ',', threads);
    }
  }
  run_.report.seconds.write = run_.report.seconds.write.value_or(0) + stopwatch.lap();
}

}  // namespace geospanner::cli
