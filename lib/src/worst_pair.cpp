#include "worst_pair.hpp"

#include <atomic>
#include <tuple>
#include <vector>

#include "parallel.hpp"
#include "per_thread.hpp"

namespace geospanner::detail {

void WorstPair::offer(const Edge& pair, double path) {
  if (path == 0) return;
  const std::tuple offered(path == infinity, path / pair.length);
  const std::tuple held(path_ == infinity, stretch());
  if (offered < held || (offered == held && pair_ < pair)) return;
  pair_ = pair;
  path_ = path;
}

Stretch WorstPair::in(const Adjacency& network) const {
  if (path_ == 0) return {};
  return {stretch(), pair_, path_between(pair_, network)};
}

Stretch worst_of_all_pairs(const Adjacency& network, std::size_t points, ProgressMeter& meter,
                           Callback<Vertex, const Dijkstra&, WorstPair&> offer_pairs) {
  PerThread<Dijkstra> searches([&] { return Dijkstra(network); });
  std::vector<WorstPair> worst_from(points);
  std::atomic<std::size_t> done = 0;
  parallel_each(points, 1, [&](std::size_t u) {
    meter.report(static_cast<double>(done++) / static_cast<double>(points));
    Dijkstra& search = searches.local();
    search.run(static_cast<Vertex>(u));
    offer_pairs(static_cast<Vertex>(u), search, worst_from[u]);
  });
  WorstPair worst;
  for (const WorstPair& other : worst_from) worst.offer(other);
  return worst.in(network);
}

}  // namespace geospanner::detail
