#include "routing/cell_rounds.hpp"

#include <algorithm>
#include <cstddef>

#include "dijkstra.hpp"
#include "parallel.hpp"

namespace geospanner::detail::routing {
namespace {

/// Far more than a search's length and the true one differ by.
constexpr double round_overlap = 1 + 1e-9;

}  // namespace

// A part of the tolerance lets a shortcut win an exact tie. One that is cheaper still than a
// third of its distance would shrink the cell little, and send the search far beyond it.
double shortcut_cost(double length, double direct, double stretch) {
  return std::max(length / (stretch * (1 + stretch_tolerance / 5)), direct / 3);
}

CellRounds::CellRounds(const RouteMetric& metric, double max_length, ProgressMeter& meter)
    : metric_(metric), max_length_(max_length), meter_(meter), next_(metric.seated().points()) {}

bool CellRounds::advance() {
  const std::span<const Vertex> sites = metric_.seated().sites();
  double nearest = infinity;
  std::size_t finished = 0;
  for (const Vertex site : sites) {
    nearest = std::min(nearest, next_[site]);
    if (next_[site] == infinity) ++finished;
  }
  if (finished == sites.size()) return false;
  finished_ = finished;
  covered_ = will_cover_;
  will_cover_ = limit_ = std::min(std::max(2 * covered_, nearest * round_overlap), max_length_);
  active_.clear();
  for (const Vertex site : sites) {
    if (next_[site] <= limit_ * round_overlap) active_.push_back(site);
  }
  return true;
}

void CellRounds::explore(EdgeList shortcuts, const std::function<void(EdgeList&)>& visit) {
  const SeatedGraph& seated = metric_.seated();
  // A pair is reduced to shorter ones, and they must still be shorter after rounding. So what a
  // round's shortcuts prove must end somewhere, for them to be of any use among tiny lengths.
  const double farthest = limit_ > 0 ? 1e7 * limit_ : infinity;
  for (Edge& shortcut : shortcuts) {
    shortcut = seated.between_sites(shortcut);
    shortcut.length =
        std::max(shortcut.length, cell_margin * std::min(seated.reach(shortcut.u), farthest));
  }
  std::erase_if(shortcuts, [](const Edge& shortcut) { return shortcut.u == shortcut.v; });
  const Adjacency arcs(seated.points(), shortcuts);
  districts_ = Districts(seated, arcs, limit_);

  parallel_ranges(active_.size(), 8, [&](std::size_t begin, std::size_t end) {
    RouteSearch& search = metric_.search();
    EdgeList pairs;
    for (const Vertex site : std::span(active_).subspan(begin, end - begin)) {
      pulse();
      pairs.clear();
      const double horizon = std::min(seated.reach(site), max_length_) * round_overlap;
      next_[site] = search.explore(
          {site, arcs, districts_, limit_ * round_overlap, std::min(horizon, farthest)}, pairs);
      if (farthest < horizon) next_[site] = std::min(next_[site], farthest);
      if (next_[site] == infinity) ++finished_;
      std::erase_if(pairs, [&](const Edge& pair) {
        return pair.v < pair.u || pair.length * round_overlap < covered_;
      });
      if (!pairs.empty()) visit(pairs);
    }
  });
}

void CellRounds::pulse() const {
  meter_.report(static_cast<double>(finished_) /
                static_cast<double>(metric_.seated().sites().size()));
}

void CellRounds::postpone(const Edge& pair) {
  if (pair.length > max_length_) return;
  next_[pair.u] = std::min(next_[pair.u], pair.length);
  will_cover_ = std::min(will_cover_, pair.length);
}

}  // namespace geospanner::detail::routing
