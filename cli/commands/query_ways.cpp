#include "commands/query_ways.hpp"

#include "io/error.hpp"

namespace geospanner::cli {

WayOutput::WayOutput(Run& run, const std::string& path)
    : run_(run), path_(path), outputs_(run, {path}) {}

void WayOutput::prepare(const Ground* ground, const std::string& source) {
  if (ground == nullptr) {
    throw UserError(path_ + ": the graph has no positions; give them with --points, or write .csv");
  }
  if (ground->file.points.dimension() != 2) {
    throw UserError(path_ +
                    ": routes are written with 2 coordinates; pass --dims 2, or write .csv");
  }
  ground_ = ground;
  outputs_.prepare(ground->file, source, "");
}

void WayOutput::add(std::span<const Route> routes) {
  for (const Route& route : routes) {
    if (route.path.empty()) continue;
    pairs_.push_back({route.path.front(), route.path.back(), route.distance});
    paths_.push_back(route.path);
  }
}

void WayOutput::write() {
  const std::vector<Line> ways = ground_->ways(paths_, run_.execution());
  outputs_.write({ground_->file, pairs_, {}, nullptr, "", "", "", 0, {ways}});
}

}  // namespace geospanner::cli
