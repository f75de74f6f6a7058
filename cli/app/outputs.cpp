#include "app/outputs.hpp"

#include "text/text.hpp"

namespace geospanner::cli {
namespace {

std::vector<std::string> refusing_json(std::vector<std::string> paths) {
  for (const std::string& path : paths) {
    if (extension_of(path) != "json") continue;
    throw Error(path + ": end the name in geojson for a map, or use --report for the JSON report");
  }
  return paths;
}

}  // namespace

Outputs::Outputs(Run& run, const std::vector<std::string>& paths, Content content,
                 OutputFormat plain)
    : Targets(run.outputs(), refusing_json(paths), content, plain), run_(run) {
  for (const std::string& path : paths) run.name_output(path);
}

template <class Work>
void Outputs::account_for(const Work& work) {
  if (empty()) return;
  const Stopwatch stopwatch;
  run_.erase_progress();
  run_.summary.add_notes(work(run_.writing()));
  run_.report.seconds.write = run_.report.seconds.write.value_or(0) + stopwatch.seconds();
}

void Outputs::write(const Picture& network, const Scene& scene) {
  account_for(
      [&](const Execution& execution) { return Targets::write(network, scene, execution); });
}

void Outputs::write(const FieldPicture& picture, const Scene& scene, Vertex first_number) {
  account_for([&](const Execution& execution) {
    return Targets::write(picture, scene, first_number, execution);
  });
}

}  // namespace geospanner::cli
