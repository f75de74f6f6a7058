// geospanner query --sources: each vertex's distance to the nearest source.
#pragma once

#include <string>
#include <vector>

#include "app/outputs.hpp"
#include "commands/query_network.hpp"

namespace geospanner::cli {

class FieldQuery {
 public:
  /// `sources` is a vertex, a file of them, or several with commas between them, and is tried in
  /// that order. Without points, the only format is CSV.
  FieldQuery(std::string sources, const std::vector<std::string>& outputs, const PointInput& points,
             Run& run);

  /// For Run: the file that `sources` may name, or nothing.
  static std::string file_of(const std::string& sources);

  void answer(const QueriedNetwork& network, Vertex first_number);

 private:
  std::vector<Vertex> find_sources(const QueriedNetwork& network) const;

  std::string sources_;
  const PointInput& points_;
  Run& run_;
  Outputs outputs_;
  std::vector<Output*> tables_;
};

}  // namespace geospanner::cli
