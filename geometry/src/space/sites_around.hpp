// The surroundings of a leaf or of a site.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

#include "space/kd_tree.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Fills `sites` with a list that holds every site within the returned radius of the leaf. That is
/// the given radius, halved until the list has at most `most` sites, or zero if a few halvings do
/// not get there.
template <class Space>
double sites_around(const KdTree<Space>& tree, const typename KdTree<Space>::Node& leaf,
                    double radius, std::size_t most, std::vector<Site>& sites) {
  for (int halvings = 0; halvings < 5; ++halvings, radius /= 2) {
    sites.clear();
    tree.descend([&](NodeId id) {
      const auto& node = tree.node(id);
      if (sites.size() > most || least_length(tree.space(), leaf.box, node.box) > radius) {
        return false;
      }
      for (Site site = node.begin; node.is_leaf() && site < node.end; ++site) {
        sites.push_back(site);
      }
      return true;
    });
    if (sites.size() <= most) return radius;
  }
  return 0;
}

/// No pair with an end in this small node is shorter.
template <class Space>
double shortest_pair_at(const KdTree<Space>& tree, const typename KdTree<Space>::Node& home) {
  double shortest = std::numeric_limits<double>::infinity();
  const auto pair_with_home = [&](Site other, Site end) {
    for (Site site = home.begin; site < end; ++site) {
      shortest = std::min(shortest, estimate(tree.space(), tree.point(site), tree.point(other)));
    }
  };
  for (Site site = home.begin; site < home.end; ++site) pair_with_home(site, site);
  tree.descend([&](NodeId id) {
    const auto& node = tree.node(id);
    if (&node == &home || least_length(tree.space(), home.box, node.box) >= shortest) return false;
    for (Site site = node.begin; node.is_leaf() && site < node.end; ++site) {
      if (least_length(tree.space(), tree.point(site), home.box) < shortest)
        pair_with_home(site, home.end);
    }
    return true;
  });
  return shortest;
}

/// A rough count of the sites within a radius of a site.
template <class Space>
double sites_within(const KdTree<Space>& tree, Site centre, double radius) {
  double count = 0;
  tree.descend([&](NodeId id) {
    const auto& node = tree.node(id);
    if (least_length(tree.space(), tree.point(centre), node.box) > radius) return false;
    const bool inside = greatest_length(tree.space(), tree.point(centre), node.box) <= radius;
    if (!inside && node.size() > 2 * tree.leaf_size && !node.is_leaf() && node.diameter > radius) {
      return true;
    }
    count += inside ? node.size() : node.size() / 2.0;
    return false;
  });
  return count;
}

}  // namespace geospanner::detail
