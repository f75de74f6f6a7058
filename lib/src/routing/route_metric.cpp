#include "routing/route_metric.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "routing/by_source.hpp"

namespace geospanner::detail::routing {

RouteMetric::RouteMetric(SeatedGraph seated)
    : seated_(std::move(seated)), searches_([this] { return make_search(); }) {}

double RouteMetric::distance(Vertex u, Vertex v) const {
  Edge pair = seated_.between_sites({u, v, 0});
  if (!seated_.connects(pair)) return infinity;
  if (pair.u != pair.v) measure_from_site({&pair, 1});
  return pair.length;
}

void RouteMetric::measure_from_site(std::span<Edge> pairs) const {
  if (pairs.empty()) return;
  const std::vector<Route> routes = search().routes(pairs);
  for (std::size_t i = 0; i < pairs.size(); ++i) pairs[i].length = routes[i].distance;
}

void RouteMetric::measure(std::span<Edge> edges, ProgressMeter& meter) const {
  trace(edges, meter, [&](std::size_t i, const Route& route) { edges[i].length = route.distance; });
}

void RouteMetric::trace(std::span<const Edge> edges, ProgressMeter& meter,
                        const std::function<void(std::size_t, Route&)>& visit) const {
  // Each edge that needs a search, as the rank of its source and its own place.
  std::vector<std::pair<Vertex, std::size_t>> order;
  std::vector<Vertex> ranks(seated_.points());
  for (Vertex rank = 0; const Vertex site : seated_.sites()) ranks[site] = rank++;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Edge pair = seated_.between_sites(edges[i]);
    if (pair.u != pair.v && seated_.connects(pair)) {
      order.emplace_back(ranks[pair.u], i);
    } else {
      Route none{.distance = pair.u == pair.v ? 0 : infinity};
      visit(i, none);
    }
  }
  std::ranges::sort(order);
  EdgeList pairs;
  pairs.reserve(order.size());
  for (const auto& [rank, i] : order) pairs.push_back(seated_.between_sites(edges[i]));

  std::atomic<std::size_t> done = 0;
  for_each_source(pairs, [&](std::size_t begin, std::size_t end) {
    meter.report(static_cast<double>(done += end - begin) / static_cast<double>(pairs.size()));
    std::vector<Route> routes = search().routes(std::span(pairs).subspan(begin, end - begin));
    for (std::size_t k = begin; k < end; ++k) {
      const std::size_t i = order[k].second;
      Route& route = routes[k - begin];
      if (seated_.site(edges[i].u) != pairs[k].u) std::ranges::reverse(route.path);
      visit(i, route);
    }
  });
}

}  // namespace geospanner::detail::routing
