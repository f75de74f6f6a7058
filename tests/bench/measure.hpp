// The pieces of work that the benchmark compares, and what they cost.
#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <string_view>

#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::test {

struct Input {
  /// A family of support/clouds.hpp, "villages" at 200 of the sample's towns, or with no count a
  /// file below $GEOSPANNER_DATA.
  std::string_view source;
  std::size_t count = 0;
  std::size_t dimension = 2;
  /// Whether a family of places is measured in degrees, as if it lay in a plane.
  bool flattened = false;
  /// For the other families.
  Metric metric = Metric::euclidean;
  /// "obstacles" or "streets" of support/scenes.hpp, with so many along a side of the square, or
  /// with no side a file of allowed areas.
  std::string_view map = {};
  std::size_t map_side = 0;

  std::string name() const;
  bool is_available() const;
  PointSet points() const;
  Map make_map() const;
};

enum class Job {
  /// Of the points, and the corners of their map.
  yardstick,
  greedy,
  /// build_spanner: the greedy spanner, the MST and the cheap checks.
  build,
  /// The same after a search for the stretch, with the weight at the work's stretch as the budget.
  build_for_budget,
  delaunay_then_greedy,
  theta_8,
  yao_8,
  theta_12_then_greedy,
  yao_12_then_greedy,
  knn_16_then_greedy,
  gabriel,
  /// The greedy spanner, with every other one of its edges kept from the start.
  keep_half,
  /// The exact stretch of the greedy spanner.
  stretch,
  /// verify, with all its checks, of the greedy spanner, the MST or the Delaunay graph.
  verify_greedy,
  verify_mst,
  verify_delaunay,
  /// RoutedPoints and build_spanner, without and with verification.
  build_on_map,
  build_and_verify_on_map,
  /// RoutedPoints alone; and the spanner and the tree once that is there.
  prepare_map,
  spanner_and_tree_on_map,
  /// One whole search of the map's lines, once they are joined.
  dijkstra,
};

struct Work {
  Input input;
  Job job = Job::greedy;
  double stretch = 2;
  unsigned threads = 2;
  /// For Job::greedy.
  double max_length = std::numeric_limits<double>::infinity();
};

struct Comparison {
  double seconds = 0;
  double reference_seconds = 0;
  /// The peak of resident memory that the work adds, and its points. Zero outside Linux.
  double bytes_per_point = 0;
};

/// The median times of both, over runs that alternate so that a busy spell slows both alike. They
/// run in a process of their own, so the caller must not have started threads.
Comparison compare(const Work& work, const Work& reference);

/// All that is asked of a hard input.
struct Profile {
  double seconds = 0;
  double yardstick_seconds = 0;
  /// Of the exact stretch of the result.
  double stretch_seconds = 0;
  double bytes_per_point = 0;
  double edges_per_point = 0;
  /// Of a run on one thread: the share that only one thread could do, and what its longest chain of
  /// work allows on 32 cores.
  double serial_share = 0;
  double speed_up = 0;
};

/// Of a greedy spanner, and in a process of its own too.
Profile profile(const Work& work);

/// How the time for each point and edge grows as the points double from 2,000 to 64,000.
struct Sweep {
  struct Step {
    double growth = 0;
    /// After the doubling.
    double points = 0;
  };

  /// The worst doubling of the greedy spanner, and of a build with all its checks.
  Step greedy;
  Step verified;
  /// Of the largest verified build.
  double seconds = 0;
};

/// The count of the work's input plays no part.
Sweep sweep(const Work& work);

}  // namespace geospanner::test
