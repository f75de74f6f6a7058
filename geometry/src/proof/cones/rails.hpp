// Directions in which pairs tie with the stretch, as the diagonals of a grid do at sqrt(2).
//
// The cones on both sides of such a direction never meet, so its sectors would stay open. But what
// lies between the cones is a strip, and on a lattice that holds one row of sites: a *rail*. If
// each step along a rail has a path within t times its advance, then all pairs of the rail have.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "parallel.hpp"
#include "per_thread.hpp"
#include "proof/cones/scan.hpp"
#include "proof/cones/sectors.hpp"
#include "proof/search/path_search.hpp"

namespace geospanner::detail {

class Rails {
  using Plane = Euclidean<2>;

 public:
  /// `open` has the open sectors of each site.
  Rails(const KdTree<Plane>& tree, const Network& network, const Demand& demand,
        std::span<Sectors<2>> open)
      : tree_(tree),
        demand_(demand),
        open_(open),
        diameter_(tree.node(tree.root).diameter),
        scans_([&] { return Scan(tree, network); }),
        searches_([&] { return PathSearch(tree, network); }) {}

  void close_ties() {
    for (const Vector<2>& step : common_ties()) close_along(step);
  }

 private:
  /// The tangent of half the angle that is closed.
  static constexpr double slope = 0.2;
  static constexpr std::size_t walk_size = 32;

  /// A site, with its coordinates along a direction and to the left of it.
  struct Placed {
    double along;
    double aside;
    Site site;
  };

  static double dot(const Vector<2>& a, const Vector<2>& b) { return a[0] * b[0] + a[1] * b[1]; }
  static double cross(const Vector<2>& a, const Vector<2>& b) { return a[0] * b[1] - a[1] * b[0]; }

  /// Calls visit(heading, path / t) for the near witnesses of a site, until it returns false.
  template <class Visit>
  void for_each_witness(Site site, const Visit& visit) {
    scans_.local().walk(site, walk_size, [&](const Witnesses<2>& found) {
      for (std::size_t i = 0; i < found.count; ++i) {
        const Vector<2> heading{found.heading[0][i], found.heading[1][i]};
        if (!visit(heading, found.path[i] / demand_.stretch)) return false;
      }
      return true;
    });
  }

  /// The steps to witnesses that all but tie, in the open directions that a quarter of a sample
  /// of sites have in common. Only lattices have any.
  std::vector<Vector<2>> common_ties() {
    constexpr Site samples = 16;
    struct Tie {
      Vector<2> step;
      Site last_site;
      Site count;
    };
    std::vector<Tie> ties;
    std::vector<Vector<2>> common;
    for (Site site = 0; site < tree_.size(); site += 1 + tree_.size() / samples) {
      for_each_witness(site, [&](const Vector<2>& step, double gain) {
        const double length = Plane::length(step, {});
        if (gain > length || gain < 0.99 * length || 2 * length > demand_.from) return true;
        if (!open_[site].contains(step)) return true;
        const auto tie = std::ranges::find_if(ties, [&](const Tie& known) {
          return std::abs(cross(known.step, step)) < 1e-7 * std::abs(dot(known.step, step));
        });
        if (tie == ties.end()) {
          ties.push_back({step, site, 1});
        } else if (std::exchange(tie->last_site, site) != site && ++tie->count == samples / 4) {
          common.push_back(tie->step);
        }
        return true;
      });
    }
    return common;
  }

  void close_along(const Vector<2>& step) {
    const double length = Plane::length(step, {});
    axis_ = {step[0] / length, step[1] / length};
    std::vector<Placed> sites(tree_.size());
    for (Site site = 0; site < tree_.size(); ++site) {
      const Vector<2> place = Plane::heading(tree_.point(0), tree_.point(site));
      sites[site] = {dot(axis_, place), cross(axis_, place), site};
    }
    std::ranges::sort(sites, {}, &Placed::aside);
    struct Rail {
      std::span<Placed> sites;
      /// To the nearest site on the right, and on the left.
      std::array<double, 2> gaps;
    };
    std::vector<Rail> rails;
    double gap_before = infinity;
    for (std::size_t begin = 0, end = 1; end <= sites.size(); ++end) {
      const double gap = end < sites.size() ? sites[end].aside - sites[end - 1].aside : infinity;
      if (gap < length / 1024) continue;
      rails.push_back({std::span(sites).subspan(begin, end - begin), {gap_before, gap}});
      gap_before = gap;
      begin = end;
    }
    // Beside an irrational worst direction, near ties are common and close nothing.
    const auto is_promising = [&](const Placed& placed) {
      return serves_both_sides(placed.site, 1, rails[rails.size() / 2].gaps);
    };
    if (std::ranges::none_of(rails[rails.size() / 2].sites, is_promising)) return;
    parallel_each(rails.size(), 4,
                  [&](std::size_t i) { close_rail(rails[i].sites, rails[i].gaps); });
  }

  /// A site's direction closes if the rail is unbroken from there to its end, and witnesses serve
  /// the other rails on both sides.
  void close_rail(std::span<Placed> rail, const std::array<double, 2>& gaps) {
    std::ranges::sort(rail, {}, &Placed::along);
    const auto is_broken = [&](const Placed& a, const Placed& b) {
      return !has_path(a.site, b.site);
    };
    const auto first_break = std::adjacent_find(rail.begin(), rail.end(), is_broken);
    auto last_part = rail.begin();
    if (first_break != rail.end()) {
      for (last_part = rail.end() - 1; last_part - 1 != first_break; --last_part) {
        if (is_broken(last_part[-1], *last_part)) break;
      }
    }
    for (const double sign : {1.0, -1.0}) {
      Cones<2> cone;
      cone.axis[0].fill(static_cast<float>(sign * axis_[0]));
      cone.axis[1].fill(static_cast<float>(sign * axis_[1]));
      cone.cosine.fill(static_cast<float>(1 / std::sqrt(1 + slope * slope)));
      const auto end = sign > 0 || first_break == rail.end() ? rail.end() : first_break + 1;
      for (auto placed = sign > 0 ? last_part : rail.begin(); placed != end; ++placed) {
        Sectors<2>& open = open_[placed->site];
        if (!open.empty() && serves_both_sides(placed->site, sign, gaps)) open.remove(cone);
      }
    }
  }

  /// Within t times the advance along the axis. Advances add up to no more than a pair's length.
  bool has_path(Site a, Site b) {
    const double advance = dot(axis_, Plane::heading(tree_.point(a), tree_.point(b)));
    const Question question{{a, b, advance}, demand_.stretch / path_budget(1, 1)};
    return advance > 0 && searches_.local().ask(question, Everywhere{}, 256) == Answer::yes;
  }

  bool serves_both_sides(Site site, double sign, const std::array<double, 2>& gaps) {
    std::array served{gaps[0] > diameter_, gaps[1] > diameter_};
    for_each_witness(site, [&](const Vector<2>& heading, double gain) {
      const double along = sign * dot(axis_, heading);
      const double aside = cross(axis_, heading);
      for (const std::size_t side : {0, 1}) {
        served[side] =
            served[side] || serves({along, side == 0 ? -aside : aside}, gain, gaps[side]);
      }
      return !served[0] || !served[1];
    });
    return served[0] && served[1];
  }

  /// Whether a witness of the origin serves all pairs still to come whose direction is within
  /// `slope` of the x axis, and whose y is at least `gap`. What it serves is the inside of a
  /// hyperbola, which is convex, so the corners of that trapezoid decide.
  bool serves(const Vector<2>& witness, double gain, double gap) const {
    // This covers the rounding of places and lengths, and is more than the least gain.
    const double rounding = 2e-14 * diameter_;
    if (witness[0] < 0.99 * gain || gap < 2 * rounding || demand_.from < 8 * rounding) return false;
    gap -= rounding;
    const double near = std::max(0.999 * demand_.from / std::sqrt(1 + slope * slope), gap / slope);
    const double far = std::max(near, diameter_);
    const std::array<Vector<2>, 4> corners{
        {{far, gap}, {far, far * slope}, {near, gap}, {near, near * slope}}};
    return std::ranges::all_of(corners, [&](const Vector<2>& corner) {
      return Plane::length(corner, {}) - Plane::length(corner, witness) >
             gain + rounding * far / diameter_;
    });
  }

  const KdTree<Plane>& tree_;
  const Demand& demand_;
  std::span<Sectors<2>> open_;
  double diameter_;
  Vector<2> axis_{};
  PerThread<Scan<Plane>> scans_;
  PerThread<PathSearch<Plane>> searches_;
};

}  // namespace geospanner::detail
