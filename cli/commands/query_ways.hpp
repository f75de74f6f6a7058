// The answers of `geospanner query` as linestrings.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "app/outputs.hpp"
#include "app/run.hpp"
#include "geospanner/distance_oracle.hpp"

namespace geospanner::cli {

/// Each connected pair becomes a feature with `u`, `v` and `length`. Each member throws Error.
class WayOutput {
 public:
  /// The format of `path` holds lines.
  WayOutput(Run& run, const std::string& path);

  /// `scene` is null for a graph without positions, which is refused. It must last until write().
  void prepare(const Scene* scene);

  void add(std::span<const Route> routes);
  void write();

 private:
  Run& run_;
  std::string path_;
  Outputs outputs_;
  const Scene* scene_ = nullptr;
  EdgeList pairs_;
  std::vector<std::vector<Vertex>> paths_;
};

}  // namespace geospanner::cli
