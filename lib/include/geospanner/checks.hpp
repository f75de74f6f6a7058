// The guarantees of the greedy spanner, as checks with plain results (Althöfer, Das, Dobkin,
// Joseph and Soares, "On sparse spanners of weighted graphs", 1993).
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"

namespace geospanner {

enum class CheckStatus { pass, fail, not_applicable };

/// "pass", "fail" or "not_applicable".
std::string_view to_string(CheckStatus status);

struct Check {
  /// stretch, mst_containment, planar_size, planar_weight, general_size, general_weight or girth.
  std::string name;
  CheckStatus status = CheckStatus::not_applicable;
  std::optional<double> value = {};
  std::optional<double> bound = {};
  /// Why the check has its status, for people. A failure names its evidence here, with vertex 12
  /// written as "#12".
  std::string reason = {};
  /// For a failure: the offending pair, the ends of the missing MST edge, or the short cycle.
  std::vector<Vertex> evidence = {};
};

/// The exact stretch of a network, and where it is reached.
struct Stretch {
  /// Infinite when some pair is not connected; 1 when there is no pair to measure.
  double value = 1;
  /// The worst pair, with its direct length.
  std::optional<Edge> worst_pair = {};
  /// A shortest path from worst_pair->u to worst_pair->v; empty when there is none.
  std::vector<Vertex> path = {};
};

/// What is known of a network: its measures and its checks.
struct Assessment {
  std::size_t edges = 0;
  double weight = 0;
  double mst_weight = 0;
  /// weight / mst_weight, and 1 when both are zero.
  double lightness = 1;
  std::size_t max_degree = 0;
  std::optional<Stretch> stretch = {};
  std::vector<Check> checks = {};

  /// True when no check failed.
  bool passed() const;
  /// The check of that name. Throws std::out_of_range if there is none.
  const Check& check(std::string_view name) const;
};

/// Who made a network, which decides what it can be held to.
enum class Origin {
  /// The greedy rule, with ties broken by (length, u, v): every bound is a promise.
  greedy,
  /// Anything else. A bound on size, weight or girth that it misses is not_applicable, with the
  /// figures, and it holds an MST when its own MST has the same lengths.
  other,
};

/// What a caller knows of a network's planarity.
enum class Planarity {
  /// Planar by construction, as a subgraph of a Delaunay triangulation in the plane is.
  known,
  /// Run the planarity test.
  test,
  /// Skip the test: the planar bounds are not_applicable unless the network is a forest.
  unknown,
};

struct BoundsOptions {
  /// The stretch r that the bounds are stated in. Without it they are not_applicable.
  std::optional<double> stretch = {};
  Origin origin = Origin::greedy;
  Planarity planarity = Planarity::test;
  /// Whether to search for short cycles; otherwise `girth` is not_applicable.
  bool girth = true;
  /// Zero-length edges join copies of one point: they and the copies stay out of the counts.
  bool merge_coincident = false;
  Execution execution = {};
};

/// Measures `network` and runs every check but `stretch`, in the order of Check::name. `mst` is
/// Kruskal's forest of the graph that the network was taken from.
Assessment check_bounds(std::size_t vertices, std::span<const Edge> network,
                        std::span<const Edge> mst, const BoundsOptions& options = {});

/// The `stretch` check: whether a measured stretch is within `promised`, with the rule's tolerance.
/// With no promise it is not_applicable, unless some pair is not connected, which always fails.
Check check_stretch(const Stretch& measured, std::optional<double> promised);

/// The six checks that follow `stretch`, each not_applicable for that `reason`.
std::vector<Check> skipped_bounds(const std::string& reason);

}  // namespace geospanner
