// The sites that each site chooses, as one in each of its cones, and the edges that this makes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "adjacency.hpp"
#include "buffer.hpp"
#include "geospanner/large_vector.hpp"
#include "parallel.hpp"
#include "result_size.hpp"
#include "space/kd_tree.hpp"

namespace geospanner::detail {

class Choices {
 public:
  static constexpr Site nobody = no_vertex;

  Choices(Site sites, std::size_t cones, const char* mend = "use fewer cones") : cones_(cones) {
    require_result_fits(sites * cones, mend);
    chosen_.assign(sites * cones, nobody);
  }

  std::span<Site> operator[](Site site) { return {&chosen_[site * cones_], cones_}; }

  /// One edge for each choice, and for two sites that choose each other.
  template <class Space, class Cones>
  EdgeList edges(const KdTree<Space>& tree, const Cones& cones) const {
    return edges_by(tree, [&](Site v, Site u) {
      return chosen_[v * cones_ + cones.cone_of(tree.point(v), tree.point(u))] == u;
    });
  }

  /// The same, where chooses(v, u) tells whether u is among the choices of v.
  template <class Space, class Chooses>
  EdgeList edges_by(const KdTree<Space>& tree, const Chooses& chooses) const {
    constexpr std::size_t chunk = 4096;
    const std::size_t chunks = (tree.size() + chunk - 1) / chunk;
    const auto for_each_edge = [&](std::size_t i, const auto& visit) {
      const auto end = static_cast<Site>(std::min<std::size_t>((i + 1) * chunk, tree.size()));
      for (auto u = static_cast<Site>(i * chunk); u < end; ++u) {
        for (const Site v : std::span(&chosen_[u * cones_], cones_)) {
          if (v != nobody && (u < v || !chooses(v, u))) visit(u, v);
        }
      }
    };
    std::vector<std::size_t> starts(chunks + 1);
    parallel_each(chunks, 1, [&](std::size_t i) {
      std::size_t count = 0;
      for_each_edge(i, [&](Site, Site) { ++count; });
      starts[i + 1] = count;
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    EdgeList edges = large_vector<Edge>(starts.back() + tree.copies().size());
    edges.resize(starts.back());
    parallel_each(chunks, 1, [&](std::size_t i) {
      std::size_t next = starts[i];
      for_each_edge(i, [&](Site u, Site v) { edges[next++] = tree.edge(tree.pair(u, v)); });
    });
    return edges;
  }

 private:
  std::size_t cones_;
  Buffer<Site> chosen_;
};

}  // namespace geospanner::detail
