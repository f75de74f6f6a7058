#include "commands/query_ways.hpp"

#include "geospanner/io/error.hpp"

namespace geospanner::cli {

WayOutput::WayOutput(Run& run, const std::string& path)
    : run_(run), path_(path), outputs_(run, {path}) {}

void WayOutput::prepare(const Scene* scene) {
  if (scene == nullptr) {
    throw Error(path_ + ": the graph has no positions; give them with --points, or write .csv");
  }
  if (scene->file.points.dimension() != 2) {
    throw Error(path_ + ": routes are written with 2 coordinates; pass --dims 2, or write .csv");
  }
  scene_ = scene;
  outputs_.prepare(scene->file);
}

void WayOutput::add(std::span<const Route> routes) {
  for (const Route& route : routes) {
    if (route.path.empty()) continue;
    pairs_.push_back({route.path.front(), route.path.back(), route.distance});
    paths_.push_back(route.path);
  }
}

void WayOutput::write() {
  const std::vector<Line> ways = scene_->ways(paths_, run_.execution());
  outputs_.write({scene_->file, pairs_, {}, nullptr, "", "", "", 0, {ways}}, Scene());
}

}  // namespace geospanner::cli
