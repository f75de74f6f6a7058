// A network with each district drawn together into its centre.
#pragma once

#include "growing_network.hpp"
#include "routing/cell_rounds.hpp"
#include "routing/districts.hpp"
#include "two_way_search.hpp"

namespace geospanner::detail::routing {

/// Its paths stand for real ones that go by the centre of each district that they touch. They are
/// a little longer than the best, and a search for one passes a village as if it were a point.
class CoarseNetwork {
 public:
  /// The districts are those of the network's shortcuts under `stretch`.
  CoarseNetwork(const GrowingNetwork& fine, const Districts& districts, double stretch)
      : districts_(districts), stretch_(stretch), network_(fine.vertices()), search_(network_) {
    for (Vertex site = 0; site < fine.vertices(); ++site) {
      for (const Arc& arc : fine[site]) {
        if (site < arc.to) add({site, arc.to, arc.length});
      }
    }
  }

  CoarseNetwork(const CoarseNetwork&) = delete;

  void add(const Edge& edge) {
    network_.add({centre(edge.u), centre(edge.v), edge.length + to_centres(edge)});
  }

  /// True only if the real network has one, however it is summed.
  bool has_path(const Edge& pair, double budget) {
    budget = budget * (1 - 1e-5) - to_centres(pair);
    return budget >= 0 && search_.has_path(centre(pair.u), centre(pair.v), budget);
  }

 private:
  Vertex centre(Vertex site) const {
    const Vertex centre = districts_.member(site).centre;
    return centre == no_vertex ? site : centre;
  }

  double to_centres(const Edge& pair) const {
    const double cost = districts_.member(pair.u).offset + districts_.member(pair.v).offset;
    return cost / shortcut_cost(1, 1, stretch_);
  }

  const Districts& districts_;
  double stretch_;
  GrowingNetwork network_;
  TwoWaySearch search_;
};

}  // namespace geospanner::detail::routing
