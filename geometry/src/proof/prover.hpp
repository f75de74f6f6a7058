// Answers questions about single pairs, and decides when a hub is worth its search.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include "proof/evidence.hpp"
#include "proof/path_search.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// Searches rent a path; a hub buys all paths around it. The prover rents until the rent paid comes
/// to a fixed share of the price, and then buys. So hubs appear where searches are long and many,
/// as across a scanned surface, and hardly at all in the plane, and a wrong guess costs no more
/// than a constant factor. One for each thread; its questions must come in order of `now`.
template <class Space>
class Prover {
 public:
  explicit Prover(Evidence<Space>& evidence)
      : evidence_(evidence), search_(evidence.tree, evidence.network) {}

  PathSearch<Space>& search() { return search_; }

  /// Asks the hubs first, and searches only if they do not know.
  bool has_path(const Question& question) {
    return last_hub_proves(question) || hub_that_proves(question) || search_proves(question);
  }

  /// The last hub's distances are still at hand unrounded, so it can prove exact ties.
  bool last_hub_proves(const Question& question) const {
    if (!last_hub_) return false;
    return (*last_hub_)[question.pair.a] + (*last_hub_)[question.pair.b] < safe_budget(question);
  }

  const Distances& last_hub() const { return *last_hub_; }

  std::optional<HubId> hub_that_proves(const Question& question) {
    return evidence_.hubs.find(question.pair.a, question.pair.b, safe_budget(question));
  }

  /// After a success, search() holds the path, unless it stopped at a witness.
  bool search_proves(Question question) {
    const bool buying = rent_ >= price_;
    if (buying) question.witness_will_do = false;
    const std::size_t before = search_.effort();
    const bool found = search_.ask(question) == Answer::yes;
    last_effort_ = search_.effort() - before;
    if (!found) return false;
    rent_ += std::max(last_effort_ - lookup_cost, 0.0);
    if (buying && question.pair.length > 0) consider_hub(question);
    return true;
  }

  /// How many sites the last search visited.
  std::size_t last_effort() const { return last_effort_; }

  /// The distances up to a radius, over the edges before `now`. It becomes the last hub.
  const Distances& spread_from(Site hub, double radius, const Edge& now) {
    if (!last_hub_) last_hub_.emplace(evidence_.tree.size());
    search_.spread(*last_hub_, hub, radius, now);
    return *last_hub_;
  }

 private:
  // Costs are in sites visited.
  static constexpr double rent_share = 0.25;
  static constexpr double hub_overhead = 64;
  /// A hub would not make a search of this many sites any cheaper.
  static constexpr double lookup_cost = 4;

  static double safe_budget(const Question& question) {
    return safe_stretch(question.stretch) * question.pair.length;
  }

  /// A hub stands in the middle of the path just found, and reaches well past both its ends.
  void consider_hub(const Question& question) {
    const auto [middle, reach] = search_.path_middle();
    const double longest = evidence_.hubs.longest();
    const double radius =
        std::max(reach + 0.3 * longest, std::min(0.5 * question.stretch * longest, 4 * reach));
    const double detour = search_.path_length() / question.pair.length;
    price_ = rent_share * (hub_overhead + sites_within(middle, radius / std::min(detour, 4.0)));
    if (rent_ < price_) return;
    rent_ = 0;
    spread_from(middle, radius, question.now);
    evidence_.hubs.add(*last_hub_, radius,
                       [&](NodeId id) { return evidence_.directions.node_is_open(id); });
  }

  /// A rough count.
  double sites_within(Site centre, double radius) const {
    const KdTree<Space>& tree = evidence_.tree;
    double count = 0;
    tree.descend([&](NodeId id) {
      const auto& node = tree.node(id);
      if (least_length(tree.space(), tree.point(centre), node.box) > radius) return false;
      const bool inside = greatest_length(tree.space(), tree.point(centre), node.box) <= radius;
      if (!inside && !node.is_leaf() && node.diameter > radius) return true;
      count += inside ? node.size() : node.size() / 2.0;
      return false;
    });
    return count;
  }

  Evidence<Space>& evidence_;
  PathSearch<Space> search_;
  std::size_t last_effort_ = 0;
  double rent_ = 0;
  double price_ = hub_overhead;
  std::optional<Distances> last_hub_;
};

}  // namespace geospanner::detail
