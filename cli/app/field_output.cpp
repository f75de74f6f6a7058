#include "app/field_output.hpp"

#include <algorithm>

#include "formats/points/field_table.hpp"
#include "formats/points/mesh_writers.hpp"

namespace geospanner::cli {

FieldOutputs::FieldOutputs(Run& run, const std::vector<std::string>& paths) : run_(run) {
  using enum OutputFormat;
  targets_.reserve(paths.size());
  for (const std::string& path : paths) {
    const OutputFormat format = output_format(path);
    if (format != csv && format != tsv && format != ply && format != svg && format != gis) {
      refuse_extension(path, "the values of points", field_extensions);
    }
    targets_.emplace_back(run, path, format);
  }
}

bool FieldOutputs::show_routes() const {
  return std::ranges::count(targets_, OutputFormat::svg, &OutputTarget::format) > 0;
}

void FieldOutputs::prepare(const PointFile& file, const std::string& source) {
  for (OutputTarget& target : targets_) target.prepare(file, source);
}

void FieldOutputs::write(const FieldPicture& picture, Vertex first_number) {
  if (empty()) return;
  Stopwatch stopwatch;
  run_.erase_progress();
  const unsigned threads = run_.execution().threads;
  for (OutputTarget& target : targets_) {
    if (target.gis) {
      target.note_warnings(target.gis->write(picture.file, picture.fields, first_number),
                           run_.summary);
    } else if (target.format == OutputFormat::svg) {
      write_field_svg(target.output, picture);
    } else if (target.format == OutputFormat::ply) {
      write_ply_fields(target.output, picture.file, picture.fields, first_number, threads);
    } else {
      write_field_table(target.output, picture.file, picture.fields, first_number,
                        target.format == OutputFormat::tsv ? '\t' : ',', threads);
    }
  }
  run_.report.seconds.write = run_.report.seconds.write.value_or(0) + stopwatch.lap();
}

}  // namespace geospanner::cli
