// One search serves all the pairs that start at one vertex.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "dijkstra.hpp"
#include "parallel.hpp"

namespace geospanner::detail::routing {

/// Calls body(begin, end), in parallel, for each run of pairs with the same u.
template <class Body>
void for_each_source(std::span<const Edge> pairs, const Body& body) {
  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (i == 0 || pairs[i].u != pairs[i - 1].u) starts.push_back(i);
  }
  const std::size_t runs = starts.size();
  starts.push_back(pairs.size());
  parallel_each(runs, 8, [&](std::size_t run) { body(starts[run], starts[run + 1]); });
}

/// Searches from `source` until answered(pair, radius of the search) holds for every pair. Returns
/// the number of vertices that it settled.
template <class Arcs, class Answered>
std::size_t search_until(BasicDijkstra<Arcs>& dijkstra, Vertex source, std::span<const Edge> pairs,
                         const Answered& answered) {
  std::size_t settled = 0;
  dijkstra.run(source, [&](Vertex, double radius) {
    ++settled;
    while (!pairs.empty() && answered(pairs.front(), radius)) pairs = pairs.subspan(1);
    return !pairs.empty();
  });
  return settled;
}

}  // namespace geospanner::detail::routing
