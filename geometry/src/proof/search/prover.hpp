// Answers questions about single pairs, and decides when a hub is worth its search.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "proof/evidence.hpp"
#include "proof/search/path_search.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

/// Searches rent a path; a hub buys all paths around it. The prover rents until the rent paid comes
/// to a fixed fraction of the price, and then buys. So hubs appear where searches are long and
/// many, as across a scanned surface, and hardly at all in the plane, and a wrong guess costs no
/// more than a constant factor. One for each thread.
template <class Space>
class Prover {
 public:
  explicit Prover(Evidence<Space>& evidence)
      : evidence_(evidence), search_(evidence.tree, evidence.network) {}

  PathSearch<Space>& search() { return search_; }
  const PathSearch<Space>& search() const { return search_; }

  /// Asks the recent witnesses, and the hubs unless they are so many that it is quicker to search.
  bool knows_path(const Question& question) {
    if (witnesses_prove(question) || proves_tie(question)) return true;
    return lookup_cost(question.pair) < 8 + 2 * usual_effort_ &&
           evidence_.hubs.find(question.pair.a, question.pair.b, safe_budget(question));
  }

  bool witnesses_prove(const Question& question) const {
    return question.witness_will_do && evidence_.witnesses.prove(question.pair, question.stretch);
  }

  /// Labels are rounded up, and cannot prove a tie. The latest hubs' distances are still at hand
  /// unrounded. Returns the length of such a route that all but ties, or infinity.
  double tied_route(const Question& question) const {
    for (const Distances& hub : std::span(latest_hubs_).first(unrounded_)) {
      const double route = hub[question.pair.a] + hub[question.pair.b];
      if (route < safe_budget(question) && is_close(route, question)) return route;
    }
    return infinity;
  }

  bool proves_tie(const Question& question) const { return tied_route(question) < infinity; }

  /// A search that stays within a territory, and buys no hub.
  template <class Territory>
  Answer ask_within(const Question& question, const Territory& territory, std::size_t patience) {
    const std::size_t before = search_.effort();
    const Answer answer = search_.ask(question, territory, patience);
    last_effort_ = search_.effort() - before;
    if (answer == Answer::yes && question.witness_will_do && last_effort_ > 2) {
      const Pair path = search_.last_path();
      evidence_.witnesses.add(path.a, path.b, path.length);
    }
    return answer;
  }

  /// A quick search gives up at a few times the cost of recent successes. After a success, search()
  /// holds the path, unless it stopped at a witness.
  Answer ask(Question question, Search search) {
    if (rent_ >= price_) question.witness_will_do = false;
    const std::size_t patience =
        evidence_.thresholds.quick_search + static_cast<std::size_t>(4 * usual_effort_);
    const Answer answer =
        ask_within(question, Everywhere{}, search == Search::quick ? patience : search_.unlimited);
    if (answer != Answer::yes) return answer;
    usual_effort_ += (static_cast<double>(std::min(last_effort_, patience)) - usual_effort_) / 16;
    spent_ += last_effort_;
    rent_ += 1 + std::max(static_cast<double>(last_effort_) - lookup_cost(question.pair), 0.0);
    if (rent_ >= price_ && search_.path_length() < infinity && question.pair.length > 0) {
      consider_hub(question);
    }
    return answer;
  }

  /// From what is known, or else by a search.
  Answer answer(const Question& question, Search search) {
    return knows_path(question) ? Answer::yes : ask(question, search);
  }

  /// How many sites the last search visited.
  std::size_t last_effort() const { return last_effort_; }

  /// How many sites all successful searches have visited.
  std::size_t spent() const { return spent_; }

  /// The distances up to a radius. They become the latest hub, and the last `kept` stay at hand.
  const Distances& spread_from(Site hub, double radius, std::size_t kept = 0) {
    unrounded_ = std::min(unrounded_, kept) + 1;
    if (latest_hubs_.size() < unrounded_) latest_hubs_.emplace_back(evidence_.tree.size());
    const std::span hubs = std::span(latest_hubs_).first(unrounded_);
    std::rotate(hubs.begin(), hubs.end() - 1, hubs.end());
    search_.spread(hubs.front(), hub, radius);
    return hubs.front();
  }

 private:
  // Costs are in sites visited.
  static constexpr double hub_overhead = 64;

  /// A hub would not make a search of this many sites any cheaper.
  double lookup_cost(const Pair& pair) const {
    const auto hubs = static_cast<double>(evidence_.hubs.count_at(pair.a));
    return 4 + hubs / static_cast<double>(8 + 2 * evidence_.network[pair.a].size());
  }

  static double safe_budget(const Question& question) {
    return safe_stretch(question.stretch) * question.pair.length;
  }

  /// Whether a path is too close to its budget for rounded labels.
  static bool is_close(double path, const Question& question) {
    return path > 0.9998 * safe_budget(question);
  }

  /// A hub stands in the middle of the path just found, and reaches well past both its ends.
  void consider_hub(const Question& question) {
    const auto [middle, reach] = search_.path_middle();
    const double longest = evidence_.hubs.longest();
    const double radius =
        std::max(reach + 0.25 * longest, std::min(0.45 * question.stretch * longest, 4 * reach));
    const double detour = search_.path_length() / question.pair.length;
    price_ = evidence_.thresholds.hub_rent *
             (hub_overhead + sites_within(evidence_.tree, middle, radius / std::min(detour, 4.0)));
    if (rent_ < price_) return;
    rent_ = 0;
    // Close pairs of several kinds take turns, as both ways round a circle do.
    const std::size_t kept = is_close(search_.path_length(), question) ? 3 : 0;
    evidence_.hubs.add(spread_from(middle, radius, kept), radius,
                       [&](NodeId id) { return evidence_.directions.node_is_open(id); });
  }

  Evidence<Space>& evidence_;
  PathSearch<Space> search_;
  std::size_t last_effort_ = 0;
  std::size_t spent_ = 0;
  double usual_effort_ = 0;
  double rent_ = 0;
  double price_ = hub_overhead;
  /// Newest first. Only so many are in use, and the others are spare room.
  std::vector<Distances> latest_hubs_;
  std::size_t unrounded_ = 0;
};

}  // namespace geospanner::detail
