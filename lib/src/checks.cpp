#include "geospanner/checks.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <utility>

#include "adjacency.hpp"
#include "disjoint_sets.hpp"
#include "girth.hpp"
#include "parallel.hpp"
#include "planarity.hpp"
#include "progress_meter.hpp"
#include "sort_edges.hpp"
#include "validate.hpp"
#include "wording.hpp"

namespace geospanner {
namespace {

using detail::number_text;

double total_length(std::span<const Edge> edges) {
  double sum = 0;
  for (const Edge& edge : edges) sum += edge.length;
  return sum;
}

std::size_t max_degree(std::size_t vertices, std::span<const Edge> edges) {
  std::vector<std::uint32_t> degrees(vertices);
  std::uint32_t most = 0;
  for (const Edge& edge : edges) {
    most = std::max(most, ++degrees[edge.u]);
    most = std::max(most, ++degrees[edge.v]);
  }
  return most;
}

bool is_forest(std::size_t vertices, std::span<const Edge> edges) {
  if (edges.size() >= vertices) return edges.empty();
  detail::DisjointSets trees(vertices);
  return std::ranges::all_of(edges, [&](const Edge& edge) { return trees.unite(edge.u, edge.v); });
}

Check not_applicable(std::string name, std::string reason) {
  return {.name = std::move(name), .reason = std::move(reason)};
}

/// The checks of one network. Both edge lists are in order.
class Checker {
 public:
  Checker(std::size_t vertices, std::span<const Edge> network, std::span<const Edge> mst,
          const BoundsOptions& options)
      : vertices_(vertices),
        network_(network),
        mst_(mst),
        options_(options),
        r_(options.stretch.value_or(1)),
        n_(static_cast<double>(vertices - coincident(mst))),
        size_(static_cast<double>(network.size() - coincident(network))),
        weight_(total_length(network)),
        mst_weight_(total_length(mst)) {}

  Assessment assess() {
    Assessment result{.edges = network_.size(), .weight = weight_, .mst_weight = mst_weight_};
    if (weight_ != mst_weight_) result.lightness = weight_ / mst_weight_;
    detail::parallel_both([&] { result.max_degree = max_degree(vertices_, network_); },
                          [&] { result.checks.push_back(mst_containment()); });
    if (options_.stretch) {
      examine_shape();
      result.checks.insert(result.checks.end(), {planar_size(), planar_weight(), general_size(),
                                                 general_weight(), girth()});
      return result;
    }
    const std::vector<Check> skipped = skipped_bounds("there is no greedy stretch to state it in");
    result.checks.insert(result.checks.end(), skipped.begin() + 1, skipped.end());
    return result;
  }

 private:
  std::size_t coincident(std::span<const Edge> edges) const {
    if (!options_.merge_coincident) return 0;
    const auto is_zero = [](const Edge& edge) { return edge.length == 0; };
    return std::ranges::partition_point(edges, is_zero) - edges.begin();
  }

  /// Finds what the planar bounds and the girth need to know.
  void examine_shape() {
    forest_ = is_forest(vertices_, network_);
    planar_ = forest_ || options_.planarity == Planarity::known;
    const bool test_planarity = !planar_ && options_.planarity == Planarity::test;
    const bool search_cycles = !forest_ && options_.girth;
    if (!test_planarity && !search_cycles) return;

    const detail::Neighbours graph(vertices_, network_);
    const auto max_edges = static_cast<std::size_t>(std::min<double>(r_, max_vertices)) + 1;
    detail::ProgressMeter meter(options_.execution, "girth");
    detail::parallel_both(
        [&] {
          if (test_planarity) planar_ = detail::is_planar(graph);
        },
        [&] {
          if (search_cycles) short_cycle_ = detail::find_short_cycle(graph, max_edges, meter);
        });
  }

  /// The MST edges whose ends the network does not join by edges that are at most as long. There
  /// are none exactly when the network's own MST has the same lengths.
  EdgeList without_substitute(std::span<const Edge> absent) const {
    EdgeList missing;
    detail::DisjointSets joined(vertices_);
    auto next = network_.begin();
    for (const Edge& edge : absent) {
      for (; next != network_.end() && next->length <= path_budget(1, edge.length); ++next) {
        joined.unite(next->u, next->v);
      }
      if (joined.unite(edge.u, edge.v)) missing.push_back(edge);
    }
    return missing;
  }

  Check mst_containment() const {
    Check check{.name = "mst_containment", .status = CheckStatus::pass};
    check.reason = "every edge of the minimum spanning tree is there";
    EdgeList missing;
    std::set_difference(mst_.begin(), mst_.end(), network_.begin(), network_.end(),
                        std::back_inserter(missing));
    if (!missing.empty() && options_.origin == Origin::other) {
      missing = without_substitute(missing);
      check.reason = "it holds a minimum spanning tree that breaks ties in another way";
    }
    check.value = static_cast<double>(mst_.size() - missing.size());
    check.bound = static_cast<double>(mst_.size());
    if (missing.empty()) return check;

    check.status = CheckStatus::fail;
    check.evidence = {missing[0].u, missing[0].v};
    check.reason = "the minimum spanning tree's edge " + detail::vertices_text(check.evidence) +
                   " of length " + number_text(missing[0].length) + " is missing";
    if (missing.size() > 1) check.reason += ", and " + std::to_string(missing.size() - 1) + " more";
    return check;
  }

  /// A miss fails only what the greedy rule made.
  Check missed(Check check) const {
    const bool promised = options_.origin == Origin::greedy;
    check.status = promised ? CheckStatus::fail : CheckStatus::not_applicable;
    if (!promised) check.reason += "; only the greedy rule promises otherwise";
    return check;
  }

  Check compare(std::string name, bool holds, double value, double bound,
                const std::string& statement) const {
    Check check{std::move(name), CheckStatus::pass, value, bound, statement};
    if (holds) return check;
    check.reason = number_text(value) + " against " + number_text(bound) + " misses " + statement;
    return missed(std::move(check));
  }

  Check weight_bound(std::string name, double excess, const std::string& statement) const {
    const double bound = mst_weight_ * (1 + excess / (r_ - 1));
    // With a weightless MST or an infinite r the bound is the MST's weight, and may be met.
    const bool holds = weight_ < bound || weight_ <= path_budget(1, mst_weight_);
    return compare(std::move(name), holds, weight_, bound, statement);
  }

  Check not_planar(std::string name) const {
    return not_applicable(std::move(name), options_.planarity == Planarity::test
                                               ? "the network is not planar"
                                               : "the network is not known to be planar");
  }

  Check planar_size() const {
    if (!planar_) return not_planar("planar_size");
    const double bound = std::max({0.0, n_ - 1, (n_ - 2) + 2 * (n_ - 2) / std::floor(r_)});
    return compare("planar_size", size_ <= bound, size_, bound,
                   "edges <= max(n - 1, (n - 2) * (1 + 2 / floor(r)))");
  }

  Check planar_weight() const {
    if (!planar_) return not_planar("planar_weight");
    if (r_ == 1) return not_applicable("planar_weight", "it needs a stretch above 1");
    return weight_bound("planar_weight", 2, "weight < MST * (1 + 2 / (r - 1))");
  }

  Check general_size() const {
    if (r_ < 3) return not_applicable("general_size", "it needs a stretch of at least 3");
    // pow may round a whole root up past itself, and a root just above 1 down to 1.
    const double root = std::ceil(std::pow(n_, 2 / (r_ - 1)) * (1 - 1e-14));
    const double bound = n_ * std::max(root, n_ > 1 && std::isfinite(r_) ? 2.0 : 1.0);
    return compare("general_size", size_ < bound || size_ == 0, size_, bound,
                   "edges < n * ceil(n^(2 / (r - 1)))");
  }

  Check general_weight() const {
    if (r_ < 3) return not_applicable("general_weight", "it needs a stretch of at least 3");
    return weight_bound("general_weight", n_, "weight < MST * (1 + n / (r - 1))");
  }

  Check girth() const {
    if (!options_.girth) return not_applicable("girth", "short cycles were not searched for");
    Check check{.name = "girth", .status = CheckStatus::pass, .bound = r_ + 1};
    if (short_cycle_.empty()) {
      check.reason = forest_ ? "there is no cycle"
                             : "every cycle has more than " + number_text(r_ + 1) + " edges";
      return check;
    }
    check.value = static_cast<double>(short_cycle_.size());
    check.evidence = short_cycle_;
    check.reason = "the cycle " + detail::vertices_text(short_cycle_) + " has " +
                   std::to_string(short_cycle_.size()) + " edges, not more than " +
                   number_text(r_ + 1);
    return missed(std::move(check));
  }

  std::size_t vertices_;
  std::span<const Edge> network_;
  std::span<const Edge> mst_;
  const BoundsOptions& options_;
  /// The quantities that the bounds are stated in.
  double r_, n_, size_, weight_, mst_weight_;
  bool forest_ = false;
  bool planar_ = false;
  std::vector<Vertex> short_cycle_;
};

}  // namespace

std::string_view to_string(CheckStatus status) {
  if (status == CheckStatus::not_applicable) return "not_applicable";
  return status == CheckStatus::pass ? "pass" : "fail";
}

bool Assessment::passed() const {
  return std::ranges::find(checks, CheckStatus::fail, &Check::status) == checks.end();
}

const Check& Assessment::check(std::string_view name) const {
  const auto found = std::ranges::find(checks, name, &Check::name);
  if (found == checks.end()) throw std::out_of_range("no check is named " + std::string(name));
  return *found;
}

Assessment check_bounds(std::size_t vertices, std::span<const Edge> network,
                        std::span<const Edge> mst, const BoundsOptions& options) {
  if (options.stretch) detail::require_stretch(*options.stretch);
  detail::require_graph(vertices, network);
  detail::require_graph(vertices, mst);
  return detail::with_threads(options.execution, [&] {
    EdgeList sorted_network;
    EdgeList sorted_mst;
    return Checker(vertices, detail::in_order(network, sorted_network),
                   detail::in_order(mst, sorted_mst), options)
        .assess();
  });
}

Check check_stretch(const Stretch& measured, std::optional<double> promised) {
  if (promised) detail::require_stretch(*promised);
  Check check{.name = "stretch", .value = measured.value, .bound = promised};
  std::vector<Vertex> pair;
  if (measured.worst_pair) pair = {measured.worst_pair->u, measured.worst_pair->v};
  const std::string subject = pair.empty() ? "a pair" : "the pair " + detail::vertices_text(pair);

  // The slack covers the division that made the ratio, and a path summed from its other end.
  constexpr double rounding = 1 + 1e-13;
  if (std::isinf(measured.value) && measured.path.empty()) {
    check.status = CheckStatus::fail;
    check.reason = subject + " is not connected";
  } else if (!promised) {
    check.reason = "no stretch was promised";
  } else if (measured.value <= path_budget(*promised, 1) * rounding) {
    check.status = CheckStatus::pass;
    check.reason = "no pair has a stretch above " + number_text(*promised);
  } else {
    check.status = CheckStatus::fail;
    check.reason = subject + " has stretch " + number_text(measured.value) + ", above " +
                   number_text(*promised);
  }
  if (check.status == CheckStatus::fail) check.evidence = std::move(pair);
  return check;
}

std::vector<Check> skipped_bounds(const std::string& reason) {
  std::vector<Check> checks;
  for (const char* name : {"mst_containment", "planar_size", "planar_weight", "general_size",
                           "general_weight", "girth"}) {
    checks.push_back(not_applicable(name, reason));
  }
  return checks;
}

}  // namespace geospanner
