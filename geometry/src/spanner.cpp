#include "geospanner/spanner.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <stdexcept>
#include <utility>

#include "bases/base_support.hpp"
#include "bases/near_pairs.hpp"
#include "bases/nearest_neighbours.hpp"
#include "count_components.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/kruskal.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/verify.hpp"
#include "geospanner/verify_graph.hpp"
#include "kept_checks.hpp"
#include "measured_edges.hpp"
#include "timed.hpp"
#include "with_thresholds.hpp"

namespace geospanner {
namespace {

using detail::timed;
using detail::weight_of;

/// One run of the pipeline.
class Builder {
 public:
  Builder(const PointSet& points, const SpannerOptions& options)
      : points_(points), options_(options), execution_(options.execution) {
    detail::require_max_length(options.max_length);
    result_.guaranteed_stretch = guaranteed_stretch(points, options);
    result_.cones = detail::cones_used(points, options.base, options.cones);
    result_.kept = detail::measured_kept_edges(points, options.keep, options.execution);
    scope_ = {options.max_length, result_.kept};
  }

  Spanner build() {
    Spanner::Seconds& seconds = result_.seconds;
    // The tree comes last where it can, so that it is not held while the most memory is in use.
    const auto find_tree = [&] {
      result_.mst = timed(seconds.mst, [&] { return minimum_spanning_tree(points_, execution_); });
    };
    if (options_.base == Base::knn) find_tree();
    if (options_.base == Base::complete && options_.prune) {
      result_.edges = timed(seconds.greedy, [&] { return pruned_pairs(); });
    } else {
      base_ = timed(seconds.base, [&] { return base_graph(); });
      result_.base_edges = detail::up_to(options_.max_length, base_).size();
      if (options_.prune) result_.edges = timed(seconds.greedy, [&] { return pruned_base(); });
    }
    if (options_.base != Base::knn) find_tree();
    result_.assessment = timed(seconds.verify, [&] { return assess(); });
    return std::move(result_);
  }

 private:
  EdgeList base_graph() {
    switch (options_.base) {
      case Base::delaunay:
        return delaunay_graph(points_, execution_);
      case Base::theta:
        return theta_graph(points_, result_.cones, execution_);
      case Base::yao:
        return yao_graph(points_, result_.cones, execution_);
      case Base::knn:
        return with_tree(detail::nearest_neighbour_edges(points_, options_.neighbours, execution_));
      case Base::gabriel:
        return gabriel_graph(points_, execution_);
      case Base::rng:
        return relative_neighbourhood_graph(points_, execution_);
      case Base::complete:
        break;
    }
    return detail::pairs_up_to(points_, options_.max_length, execution_);
  }

  EdgeList with_tree(const EdgeList& nearest) {
    EdgeList edges = detail::united(nearest, result_.mst);
    result_.tree_edges = detail::up_to(options_.max_length, edges).size() -
                         detail::up_to(options_.max_length, nearest).size();
    return edges;
  }

  EdgeList pruned_pairs() {
    EdgeList edges = detail::greedy_spanner(points_, options_.stretch, execution_, {}, scope_);
    if (std::isinf(options_.max_length) && result_.kept.empty()) {
      const std::size_t copies = detail::up_to(0, edges).size();
      const std::size_t distinct = points_.size() - copies;
      result_.base_edges = distinct * (distinct - 1) / 2 + copies;
    }
    return edges;
  }

  EdgeList pruned_base() const {
    return detail::prune_greedily(points_, detail::up_to(options_.max_length, base_),
                                  options_.stretch, execution_, {}, {.kept = scope_.kept});
  }

  /// Kruskal's forest of the base graph. Where the base is proven to hold an MST, that forest may
  /// differ from the true one in ties and rounding only; if it is heavier, the true one is asked
  /// for, and the check fails.
  EdgeList tree_to_contain() const {
    EdgeList forest = minimum_spanning_forest(points_.size(), base_, execution_);
    const bool is_minimal = forest.size() == result_.mst.size() &&
                            weight_of(forest) <= path_budget(1, weight_of(result_.mst));
    return is_minimal || !detail::holds_mst(points_, options_.base, result_.cones) ? forest
                                                                                   : result_.mst;
  }

  /// Completes the result's edge lists on the way.
  Assessment assess() {
    const bool has_the_tree = options_.base == Base::complete || options_.base == Base::knn;
    EdgeList base_tree = has_the_tree ? EdgeList() : tree_to_contain();
    detail::count_components(result_, points_.size(), has_the_tree ? result_.mst : base_tree,
                             options_.max_length);
    for (EdgeList* edges : {&base_, &base_tree, &result_.mst}) {
      edges->resize(detail::up_to(options_.max_length, *edges).size());
    }
    if (!options_.prune) result_.edges = std::exchange(base_, {});

    std::optional<Stretch> measured;
    Check stretch{.name = "stretch", .reason = "the stretch was not measured"};
    if (options_.verify) {
      measured = detail::measure_stretch(points_, result_.edges, execution_, {}, scope_);
      stretch = stretch_check(*measured);
    }
    if (!result_.kept.empty()) result_.edges = detail::united(result_.edges, result_.kept);

    Assessment assessment =
        detail::check_bounds_unless_kept(!result_.kept.empty(), points_.size(), result_.edges,
                                         has_the_tree ? result_.mst : base_tree, bounds());
    assessment.mst_weight = weight_of(result_.mst);
    assessment.lightness =
        assessment.weight == assessment.mst_weight ? 1 : assessment.weight / assessment.mst_weight;
    assessment.stretch = std::move(measured);
    assessment.checks.insert(assessment.checks.begin(), std::move(stretch));
    return assessment;
  }

  BoundsOptions bounds() const {
    const bool is_in_triangulation = options_.base == Base::gabriel || options_.base == Base::rng;
    const bool planar =
        points_.dimension() <= 2 && (options_.base == Base::delaunay ||
                                     (is_in_triangulation && points_.metric() != Metric::sphere));
    const Planarity unless_known = options_.verify ? Planarity::test : Planarity::unknown;
    return {.stretch = options_.prune ? std::optional(options_.stretch) : std::nullopt,
            .planarity = planar ? Planarity::known : unless_known,
            .girth = options_.verify,
            .merge_coincident = true,
            .execution = execution_};
  }

  /// A pruned graph makes two promises, over its base and over straight lines. The second is the
  /// one shown, unless the first is broken or is the only one.
  Check stretch_check(const Stretch& measured) {
    if (options_.base == Base::complete) {
      return check_stretch(measured, options_.prune ? options_.stretch : 1);
    }
    if (options_.prune) {
      Check check = check_stretch(stretch_over_base(), options_.stretch);
      check.reason += " over the base graph";
      if (check.status == CheckStatus::fail || !result_.guaranteed_stretch) return check;
    } else if (scope_.is_limited()) {
      return {.name = "stretch", .value = measured.value, .reason = "no stretch was promised"};
    }
    return check_stretch(measured, result_.guaranteed_stretch);
  }

  /// A kept edge goes through a vertex of its own, since a shorter one may join the same ends.
  /// This is the last use of the base graph.
  Stretch stretch_over_base() {
    Graph graph{points_.size(), std::exchange(base_, {})};
    EdgeList network = result_.edges;
    for (const auto& [u, v, length] : result_.kept) {
      const auto middle = static_cast<Vertex>(graph.vertices++);
      for (EdgeList* edges : {&graph.edges, &network}) {
        edges->insert(edges->end(), {{u, middle, length / 2}, {v, middle, length / 2}});
      }
    }
    return measure_stretch(graph, network, execution_);
  }

  const PointSet& points_;
  const SpannerOptions& options_;
  const Execution& execution_;
  detail::Scope scope_;
  /// Empty where the complete graph is pruned.
  EdgeList base_;
  Spanner result_;
};

}  // namespace

std::string_view to_string(Base base) {
  switch (base) {
    case Base::complete:
      return "complete";
    case Base::delaunay:
      return "delaunay";
    case Base::theta:
      return "theta";
    case Base::yao:
      return "yao";
    case Base::knn:
      return "knn";
    case Base::gabriel:
      return "gabriel";
    case Base::rng:
      return "rng";
  }
  throw std::invalid_argument("unknown base");
}

EdgeList Spanner::added() const {
  EdgeList fresh;
  std::set_difference(edges.begin(), edges.end(), kept.begin(), kept.end(),
                      std::back_inserter(fresh));
  return fresh;
}

Spanner build_spanner(const PointSet& points, const SpannerOptions& options) {
  return Builder(points, options).build();
}

}  // namespace geospanner
