#include "routing/routed_greedy.hpp"

#include <algorithm>
#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <queue>
#include <stdexcept>
#include <utility>

#include "growing_network.hpp"
#include "per_thread.hpp"
#include "routing/by_source.hpp"
#include "routing/cell_rounds.hpp"
#include "routing/coarse_network.hpp"
#include "sort_edges.hpp"
#include "two_way_search.hpp"

namespace geospanner::detail::routing {
namespace {

/// Each round finds its *suspects* in parallel: the pairs in cells that have no path yet. It then
/// decides them in order.
class RoutedGreedy {
 public:
  RoutedGreedy(const RouteMetric& metric, const GreedyRule& rule, ProgressMeter& meter)
      : metric_(metric),
        seated_(metric.seated()),
        rule_(rule),
        rounds_(metric, rule.max_length, meter),
        network_(seated_.points()),
        missing_links_(seated_.points() - seated_.component_count()),
        labels_(seated_.points()),
        two_way_(network_),
        searches_([this] { return BasicDijkstra<GrowingNetwork>(network_); }) {}

  EdgeList run() {
    EdgeList kept(rule_.keep.begin(), rule_.keep.end());
    sort_edges(kept);
    for (const Edge& edge : kept) insert(seated_.between_sites(edge));
    join_copies(kept);
    while (!is_complete() && rounds_.advance()) {
      const std::size_t before = added_.size();
      find_suspects();
      decide_suspects();
      // A round that ends early needs true lengths to be sure of getting anywhere.
      measures_all_ =
          last_.u != no_vertex || 16 * (added_.size() - before) > seated_.sites().size();
    }
    return std::move(added_);
  }

 private:
  bool any_path_will_do() const { return rule_.stretch == infinity; }
  double budget(const Edge& pair) const { return path_budget(rule_.stretch, pair.length); }

  bool is_complete() const { return any_path_will_do() && missing_links_ == 0; }

  /// With most sites in districts, single searches from centre to centre cost less than sifting.
  bool is_coarse_round() const {
    return !any_path_will_do() && !measures_all_ &&
           2 * rounds_.districts().sites() > seated_.sites().size();
  }

  void insert(const Edge& edge) {
    if (!network_.connects(edge)) --missing_links_;
    network_.add(edge);
    shortcuts_.push_back({edge.u, edge.v, shortcut_cost(edge.length, edge.length, rule_.stretch)});
  }

  /// The rule for the pairs of length 0.
  void join_copies(std::span<const Edge> kept) {
    DisjointSets joined(seated_.points());
    for (const Edge& edge : kept) {
      if (edge.length <= budget({})) joined.unite(edge.u, edge.v);
    }
    EdgeList pairs;
    for (Vertex point = 0; point < seated_.points(); ++point) {
      if (seated_.site(point) != point) pairs.push_back({seated_.site(point), point, 0});
    }
    missing_links_ -= pairs.size();
    sort_edges(pairs);
    for (const Edge& pair : pairs) {
      if (joined.unite(pair.u, pair.v)) added_.push_back(pair);
    }
  }

  /// Readies sift() for many threads, and starts to count what it costs.
  void begin_sifting() {
    for (const Vertex site : seated_.sites()) labels_[site] = network_.component(site);
    sifting_cost_ = seated_.sites().size();
  }

  /// Moves the pairs that have no path to the front, and returns their number. All have one u.
  std::size_t sift(std::span<Edge> pairs) {
    auto end = std::partition(pairs.begin(), pairs.end(),
                              [&](const Edge& pair) { return labels_[pair.u] != labels_[pair.v]; });
    const std::span<Edge> connected(end, pairs.end());
    if (!connected.empty() && !any_path_will_do()) {
      auto& search = searches_.local();
      const auto has_path = [&](const Edge& pair) {
        return search.distance(pair.v) <= budget(pair);
      };
      sifting_cost_ += search_until(search, pairs[0].u, connected, [&](const Edge& pair, double r) {
        return has_path(pair) || r > budget(pair);
      });
      end = std::remove_if(end, pairs.end(), has_path);
    }
    return end - pairs.begin();
  }

  void find_suspects() {
    const std::size_t room = rule_.spare_room + 4 * seated_.points() + network_.edges();
    last_ = {no_vertex, no_vertex, rounds_.limit()};
    EdgeList postponed(seated_.points(), {0, 0, infinity});
    const auto postpone = [&](const Edge& pair) {
      postponed[pair.u] = std::min(postponed[pair.u], pair);
    };
    std::mutex mutex;
    suspects_.clear();
    begin_sifting();
    rounds_.explore(shortcuts_, [&](EdgeList& pairs) {
      if (!is_coarse_round()) pairs.resize(sift(pairs));
      if (measures_all_) metric_.measure_from_site(pairs);
      const std::scoped_lock lock(mutex);
      for (const Edge& pair : pairs) pair <= last_ ? suspects_.push_back(pair) : postpone(pair);
      if (suspects_.size() <= 2 * room) return;
      // Memory stays linear: the round ends early.
      const auto cut = suspects_.begin() + static_cast<std::ptrdiff_t>(room);
      std::nth_element(suspects_.begin(), cut, suspects_.end());
      last_ = *cut;
      std::for_each(cut + 1, suspects_.end(), postpone);
      suspects_.resize(room + 1);
    });
    for (const Edge& pair : postponed) {
      if (pair.u != pair.v) rounds_.postpone(pair);
    }
    sort_edges(suspects_);
  }

  /// One new edge across a gap serves most suspects there. Their searches are long, so whenever
  /// single searches have cost as much as sifting did, the rest is sifted again.
  void decide_suspects() {
    // A vertex of a sifting search costs about as much as this many arcs of a single one.
    constexpr std::size_t arcs_per_vertex = 8;
    if (is_coarse_round()) {
      coarse_.emplace(network_, rounds_.districts(), rule_.stretch);
      // Sifting was left out. It would have searched a few districts for each source.
      sifting_cost_ += 256 * suspects_.size();
    }
    std::size_t work_before = two_way_.work();
    for (std::size_t next = 0; next < suspects_.size();) {
      rounds_.pulse();
      take(suspects_[next++]);
      if (two_way_.work() - work_before < arcs_per_vertex * sifting_cost_) continue;
      suspects_.erase(suspects_.begin(), suspects_.begin() + static_cast<std::ptrdiff_t>(next));
      next = 0;
      sift_suspects();
      work_before = two_way_.work();
    }
    decide_measured(infinity);
    coarse_.reset();
  }

  /// A suspect that was not measured comes up a little early, and most have a path even then.
  void take(Edge pair) {
    if (measures_all_) return decide(pair);
    decide_measured(pair.length);
    if (has_path(pair)) return;
    metric_.measure_from_site({&pair, 1});
    pair <= last_ ? measured_.push(pair) : rounds_.postpone(pair);
  }

  void decide_measured(double below) {
    for (; !measured_.empty() && measured_.top().length < below; measured_.pop()) {
      decide(measured_.top());
    }
  }

  void sift_suspects() {
    std::ranges::sort(suspects_, {}, &Edge::u);
    begin_sifting();
    sifting_cost_ += suspects_.size();
    for_each_source(suspects_, [&](std::size_t begin, std::size_t end) {
      rounds_.pulse();
      const auto pairs = std::span(suspects_).subspan(begin, end - begin);
      std::ranges::fill(pairs.subspan(sift(pairs)), Edge{});
    });
    std::erase(suspects_, Edge{});
    sort_edges(suspects_);
  }

  bool has_path(const Edge& pair) {
    if (!network_.connects(pair)) return false;
    return any_path_will_do() || (coarse_ && coarse_->has_path(pair, budget(pair))) ||
           two_way_.has_path(pair.u, pair.v, budget(pair));
  }

  void decide(const Edge& pair) {
    if (has_path(pair)) return;
    if (added_.size() == max_result_edges) {
      throw std::length_error("the result would have more than 500,000,000 edges");
    }
    added_.push_back(pair);
    insert(pair);
    if (coarse_) coarse_->add(pair);
  }

  const RouteMetric& metric_;
  const SeatedGraph& seated_;
  const GreedyRule& rule_;
  CellRounds rounds_;
  EdgeList added_;
  /// Between sites.
  GrowingNetwork network_;
  EdgeList shortcuts_;
  /// How many more edges it takes to connect all that routes connect.
  std::size_t missing_links_;
  /// The component of each site when sifting began.
  std::vector<Vertex> labels_;
  /// Where the round ends.
  Edge last_;
  /// Whether the suspects get their true lengths at once, on all threads. That pays while many of
  /// them become edges. Otherwise they keep the lengths of their cells until they lack a path.
  bool measures_all_ = false;
  EdgeList suspects_;
  std::priority_queue<Edge, EdgeList, std::greater<>> measured_;
  TwoWaySearch two_way_;
  std::optional<CoarseNetwork> coarse_;
  PerThread<BasicDijkstra<GrowingNetwork>> searches_;
  std::atomic<std::size_t> sifting_cost_ = 0;
};

}  // namespace

EdgeList greedy_edges(const RouteMetric& metric, const GreedyRule& rule, ProgressMeter& meter) {
  meter.report(0);
  return RoutedGreedy(metric, rule, meter).run();
}

}  // namespace geospanner::detail::routing
