// The whole pipeline in one call: base graph, greedy spanner, checks.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>

#include "geospanner/checks.hpp"
#include "geospanner/edge.hpp"
#include "geospanner/execution.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner {

/// The graphs of base_graphs.hpp. The complete graph is never stored for pruning.
enum class Base { complete, delaunay, theta, yao, knn, gabriel, rng };

std::string_view to_string(Base base);

struct SpannerOptions {
  /// The greedy stretch over the base graph.
  double stretch = 2;
  Base base = Base::complete;
  /// For Theta and Yao. 0 means 12 in the plane, and elsewhere the fewest with a proven stretch.
  std::size_t cones = 0;
  /// False gives the base graph itself.
  bool prune = true;
  /// Also measure the exact stretch, search for short cycles and test planarity.
  bool verify = false;
  Execution execution = {};
  /// Only pairs at most this far apart are taken, from any base, and only they are measured.
  double max_length = std::numeric_limits<double>::infinity();
  /// As in GreedyOptions. With kept edges, every check but `stretch` is not_applicable.
  EdgeList keep = {};
  /// For Base::knn.
  std::size_t neighbours = 16;
};

/// The number of cones that 0 stands for in SpannerOptions, on such points; 0 on a base without.
std::size_t default_cones(const PointSet& points, Base base);

/// The proven stretch over straight lines of what these options build on such points, or nothing
/// where no bound is known, as under a max_length. Only the dimension and the metric of `points`
/// matter.
std::optional<double> guaranteed_stretch(const PointSet& points, const SpannerOptions& options);

/// `options` with `stretch` and `cones` chosen so that guaranteed_stretch is at most `guarantee`.
/// Throws std::invalid_argument, with the reason, if the base cannot promise that.
SpannerOptions with_guarantee(const PointSet& points, SpannerOptions options, double guarantee);

struct Spanner {
  /// By increasing (length, u, v), the kept ones too.
  EdgeList edges;
  /// 0 where the complete graph is pruned under a max_length or with kept edges: they are not
  /// counted.
  std::size_t base_edges = 0;
  /// The number of cones that was used; 0 on other bases.
  std::size_t cones = 0;
  std::optional<double> guaranteed_stretch;
  /// All seven checks. Its mst_weight and lightness refer to `mst`, on every base.
  Assessment assessment;
  /// The minimum spanning tree of the points, up to max_length.
  EdgeList mst;
  struct Seconds {
    double base = 0;
    double greedy = 0;
    double mst = 0;
    double verify = 0;
  } seconds;
  /// The edges of SpannerOptions::keep, measured and in order.
  EdgeList kept = {};
  /// How many parts the network has. A point without an edge is one.
  std::size_t components = 0;
  /// The least max_length under which this base, with the kept edges, joins all points. Infinite
  /// if none does.
  double connecting_length = 0;
  /// The edges of Base::knn that are there for the spanning tree alone.
  std::size_t tree_edges = 0;

  /// The edges that were not kept, in the order to add them.
  EdgeList added() const;
};

/// Throws std::invalid_argument for options that do not fit the points, and std::length_error for
/// a result of more than max_result_edges.
Spanner build_spanner(const PointSet& points, const SpannerOptions& options = {});

}  // namespace geospanner
