// Searching the network for a path that is short enough for one pair.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <utility>

#include "dijkstra.hpp"
#include "geospanner/edge.hpp"
#include "proof/margin.hpp"
#include "proof/search/distances.hpp"
#include "proof/search/network.hpp"
#include "proof/search/wave.hpp"
#include "space/kd_tree.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// The next place in the order of edges.
inline Edge just_after(const Edge& edge) {
  return {edge.u, edge.v + 1, edge.length};
}

/// Comes after every edge.
inline constexpr Edge end_of_time{0, 0, infinity};

struct Question {
  /// Is there a path within path_budget(stretch, pair.length)...
  Pair pair;
  double stretch = 1;
  /// ...of edges that come before this one?
  Edge now = end_of_time;
  /// Whether every shorter pair is known to have such a path by the time this one comes up. Then
  /// it is enough to reach a witness: a site w with path(a, w) + stretch |wb| <= stretch |ab|.
  bool witness_will_do = false;

  /// The same question for another pair and time.
  Question about(const Pair& other, const Edge& then) const {
    return {other, stretch, then, witness_will_do};
  }
};

enum class Answer { yes, no, unsure };

/// A quick search may give up, and is then unsure.
enum class Search { quick, thorough };

/// What a search may read. This one is the whole network, with every edge before `now` in it.
struct Everywhere {
  static bool holds(Site) { return true; }
  /// Whether a site may still get an edge before `now` that leads to a target within a length.
  static bool in_doubt(Site, Site, double) { return false; }
};

/// A* search, with state that is reused. It first heads for the target in haste, which finds most
/// paths at once, and turns to an orderly search when that begins to revisit sites. One for
/// each thread.
template <class Space>
class PathSearch {
 public:
  static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

  PathSearch(const KdTree<Space>& tree, const Network& network)
      : tree_(tree), network_(network), distances_(tree.size()), wave_(tree, network) {}

  /// `unsure` if no path was found, but the search ran out of patience or met a site that is
  /// outside the territory or in doubt. A territory needs a limit on the patience.
  template <class Territory = Everywhere>
  Answer ask(Question question, const Territory& territory = {}, std::size_t patience = unlimited) {
    Pair& pair = question.pair;
    if (network_[pair.b].size() < network_[pair.a].size()) std::swap(pair.a, pair.b);
    // Under a large stretch, one end may sit in a small pocket and the other in a large one, so
    // the ends take turns.
    std::size_t turn = question.stretch > 3 ? 32 : patience;
    // The factor by which the way ahead is overestimated.
    double haste = std::min((1 + question.stretch) / 2, 10.0);
    bool in_waves = false;
    while (true) {
      switch (in_waves ? flood(question)
                       : explore(question, territory, haste, std::min(turn, patience))) {
        case End::found:
          return Answer::yes;
        case End::exhausted:
          return Answer::no;
        case End::fenced_in:
          return Answer::unsure;
        case End::too_hasty:
          haste = 1;
          in_waves = patience == unlimited;
          break;
        case End::out_of_patience:
          if (turn >= patience) return Answer::unsure;
          turn *= 4;
          std::swap(pair.a, pair.b);
          break;
        case End::borderline:
          // Rounding decides, so the path is summed as the rule sums it: from the lower vertex.
          if (tree_.vertex(pair.a) < tree_.vertex(pair.b)) {
            const double budget = path_budget(question.stretch, pair.length);
            return distances_[pair.b] <= budget ? Answer::yes : Answer::no;
          }
          std::swap(pair.a, pair.b);
          turn = patience;
          break;
      }
    }
  }

  /// The length of the shortest path, summed from the lower vertex.
  double shortest(Pair pair) {
    if (tree_.vertex(pair.b) < tree_.vertex(pair.a)) std::swap(pair.a, pair.b);
    const auto& target = tree_.point(pair.b);
    start(pair);
    while (!queue_.empty() && queue_.top().key <= plus_margin(distances_[pair.b])) {
      const Site site = queue_.pop().vertex;
      if (!close(site)) continue;
      for (const Network::Step& step : network_[site]) {
        const double there = distances_[site] + step.length;
        if (there >= distances_[step.to]) continue;
        distances_.set(step.to, there);
        queue_.push(there + estimate(tree_.space(), tree_.point(step.to), target), step.to);
      }
    }
    return distances_[pair.b];
  }

  /// Fills `distances` up to a radius. The last path stays at hand.
  void spread(Distances& distances, Site source, double radius) {
    wave_.spread(
        distances, source, radius, end_of_time, [](Site) { return 0.0; }, [] { return false; });
  }

  /// The length of the path that the last search found; infinite if it stopped at a witness.
  double path_length() const { return distances_[target_]; }

  /// Where the last successful search began and ended, and the length of its path.
  Pair last_path() const { return {distances_.reached().front(), reached_, distances_[reached_]}; }

  /// The site of that path that is nearest to its middle, and its distance from the farther end.
  std::pair<Site, double> path_middle() const {
    const double whole = path_length();
    const auto reach = [&](Site site) {
      return std::max(distances_[site], whole - distances_[site]);
    };
    Site site = target_;
    while (true) {
      Site back = site;
      for (const Network::Step& step : network_[site]) {
        if (distances_[step.to] + step.length <= distances_[site]) back = step.to;
      }
      if (reach(back) >= reach(site)) return {site, reach(site)};
      site = back;
    }
  }

  /// The work of all searches so far, in sites visited.
  std::size_t effort() const { return effort_; }

 private:
  enum class End { found, exhausted, fenced_in, borderline, too_hasty, out_of_patience };

  void start(const Pair& pair) {
    reached_ = target_ = pair.b;
    heavy_degree_ = 16 + 2 * std::min(network_[pair.a].size(), network_[pair.b].size());
    distances_.restart(pair.a);
    queue_.clear();
    queue_.push(0, pair.a);
  }

  /// False if the site was closed already.
  bool close(Site site) {
    if (!distances_.is_open(site)) return false;
    distances_.close(site);
    const std::size_t degree = network_[site].size();
    effort_ += degree < heavy_degree_ ? 1 : 1 + degree / heavy_degree_;
    return true;
  }

  /// A path to the target ends with one of its edges, so no other site is nearer to it than the
  /// shortest of them. In many dimensions that rules out most sites, and without their dear
  /// estimates. It does not hold in a territory, where edges may be yet to come.
  template <class Territory>
  static constexpr bool prunes_by_last_step =
      Space::heading_dimension == 0 && std::is_same_v<Territory, Everywhere>;

  double last_step_to(Site target) const {
    double shortest = infinity;
    for (const Network::Step& step : network_[target]) {
      shortest = std::min<double>(shortest, step.length);
    }
    return shortest;
  }

  /// The orderly search of the whole network.
  End flood(const Question& question) {
    const Pair& pair = question.pair;
    const auto& target = tree_.point(reached_ = target_ = pair.b);
    const double budget = path_budget(question.stretch, pair.length);
    const auto found = [&] { return distances_[pair.b] <= less_margin(budget); };
    constexpr bool prunes = prunes_by_last_step<Everywhere>;
    const double furthest = prunes ? plus_margin(budget) - last_step_to(pair.b) : infinity;
    const auto ahead = [&](Site site) {
      if (prunes && distances_[site] > furthest) return infinity;
      return estimate(tree_.space(), tree_.point(site), target);
    };
    const std::size_t taken =
        wave_.spread(distances_, pair.a, plus_margin(budget), question.now, ahead, found);
    effort_ += taken / 2;  // a wave takes sites about twice as fast as a heap does
    if (found()) return End::found;
    return distances_[pair.b] <= plus_margin(budget) ? End::borderline : End::exhausted;
  }

  /// Only the budget prunes, and a site is opened again when a shorter way to it turns up. So a
  /// search that runs dry has seen every path within the budget, however hasty its order was.
  template <class Territory>
  End explore(const Question& question, const Territory& territory, double haste,
              std::size_t patience) {
    const Pair& pair = question.pair;
    const Space& space = tree_.space();
    const auto& target = tree_.point(pair.b);
    const double stretch = path_budget(question.stretch, 1);
    const double budget = path_budget(question.stretch, pair.length);
    const double surely_within = less_margin(budget);
    const double surely_beyond = plus_margin(budget);
    const double witness_budget = question.witness_will_do ? surely_within : 0;

    constexpr bool prunes = prunes_by_last_step<Territory>;
    const double furthest = prunes ? surely_beyond - last_step_to(pair.b) : infinity;
    start(pair);
    bool fenced_in = false;
    std::size_t closed = 0;
    std::size_t reopened = 0;
    while (!queue_.empty()) {
      const Site site = queue_.pop().vertex;
      if (!close(site)) continue;
      if (++closed > patience) return End::out_of_patience;
      if (haste > 1 && reopened > 8 + closed / 4) return End::too_hasty;
      const double here = distances_[site];
      fenced_in = fenced_in || territory.in_doubt(site, pair.b, surely_beyond - here);
      if (fenced_in && closed > 64) return End::fenced_in;

      for (const Network::Step& step : network_[site]) {
        const double there = here + step.length;
        if (prunes && there > furthest && step.to != pair.b) continue;
        if (there >= distances_[step.to]) continue;
        if (!comes_before(question.now, tree_, network_, site, step)) continue;
        const auto& point = tree_.point(step.to);
        const double ahead = estimate(space, point, target);
        if (there + ahead > surely_beyond) continue;
        reopened += static_cast<std::size_t>(!distances_.is_open(step.to)) &
                    static_cast<std::size_t>(distances_[step.to] < infinity);
        distances_.set(step.to, there);
        if (step.to == pair.b) {
          if (there <= surely_within) return End::found;
        } else if (there + stretch * ahead < witness_budget &&
                   there + stretch * space.length(point, target) < witness_budget) {
          reached_ = step.to;
          return End::found;
        } else if (territory.holds(step.to)) {
          network_.prefetch(step.to);
          queue_.push(there + haste * ahead, step.to);
        } else {
          fenced_in = true;
        }
      }
    }
    if (fenced_in) return End::fenced_in;
    return distances_[pair.b] < infinity ? End::borderline : End::exhausted;
  }

  const KdTree<Space>& tree_;
  const Network& network_;
  Distances distances_;
  VertexQueue queue_;
  Wave<Space> wave_;
  Site target_ = 0;
  Site reached_ = 0;
  std::size_t effort_ = 0;
  /// A site with this many edges, far more than the ends have, counts as several.
  std::size_t heavy_degree_ = 16;
};

}  // namespace geospanner::detail
