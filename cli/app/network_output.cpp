#include "app/network_output.hpp"

#include <algorithm>

namespace geospanner::cli {

NetworkOutputs::NetworkOutputs(Run& run, const std::vector<std::string>& paths, OutputFormat plain)
    : run_(run) {
  targets_.reserve(paths.size());
  for (const std::string& path : paths) {
    const OutputFormat format = output_format(path, plain);
    if (format == OutputFormat::unknown) refuse_extension(path, "a network", network_extensions);
    targets_.emplace_back(run, path, format);
  }
}

void NetworkOutputs::prepare(const PointFile& file, const std::string& source,
                             const std::string& id_column) {
  for (Target& target : targets_) {
    target.prepare(file, source);
    if (target.format == OutputFormat::neighbours) {
      target.neighbours.emplace(target.output, file, source, id_column);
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
  Output& output = target.output;
  const unsigned threads = run_.execution().threads;
  const std::vector<bool>* const kept = network.details.kept;
  switch (target.format) {
    case OutputFormat::csv:
      return write_csv_network(output, network.file, network.edges, threads, ',', kept);
    case OutputFormat::tsv:
      return write_csv_network(output, network.file, network.edges, threads, '\t', kept);
    case OutputFormat::wkt:
      return write_wkt_network(output, network.file, network.edges, network.details, threads);
    case OutputFormat::ply:
      return write_ply_network(output, network.file, network.edges, threads, kept);
    case OutputFormat::obj:
      return write_obj_network(output, network.file, network.edges, threads);
    case OutputFormat::neighbours:
      if (const std::string note = target.neighbours->write(network.file, network.edges, threads);
          !note.empty()) {
        run_.summary.add("note", note);
      }
      return;
    case OutputFormat::svg:
      return write_svg(output, network);
    case OutputFormat::html:
      return write_html(output, network);
    case OutputFormat::gis:
      return target.note_warnings(target.gis->write(network.file, network.edges, network.details),
                                  run_.summary);
    case OutputFormat::unknown:
      return;
  }
}

}  // namespace geospanner::cli
